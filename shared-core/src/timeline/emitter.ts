type Listener< Detail > = ( detail: Detail ) => unknown;

/** Typed events. Listeners live as long as the emitter, and run in the order they came. */
export class Emitter< Events > {
	private listeners: {
		[ Name in keyof Events ]?: Array< Listener< Events[ Name ] > >;
	} = {};

	on< Name extends keyof Events >(
		name: Name,
		listener: Listener< Events[ Name ] >
	): void {
		( this.listeners[ name ] ??= [] ).push( listener );
	}

	emit< Name extends keyof Events >(
		name: Name,
		...[ detail ]: Events[ Name ] extends void ? [] : [ Events[ Name ] ]
	): void {
		this.listeners[ name ]?.forEach( ( listener ) =>
			listener( detail as Events[ Name ] )
		);
	}
}
