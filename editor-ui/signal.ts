/** One value shared by components, outside the data registry, whose every change would wake all its subscribers. */
export function createSignal< Value >( value: Value ) {
	const listeners = new Set< () => void >();
	return {
		get: () => value,
		set( next: Value ) {
			value = next;
			listeners.forEach( ( listener ) => listener() );
		},
		subscribe( listener: () => void ) {
			listeners.add( listener );
			return () => void listeners.delete( listener );
		},
	};
}
