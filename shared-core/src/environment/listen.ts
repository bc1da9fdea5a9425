/** Adds a listener for each of some events, until the signal fires. */
export function listen< E extends Event >(
	target: EventTarget,
	types: string | string[],
	listener: ( event: E ) => unknown,
	signal: AbortSignal
): void {
	for ( const type of [ types ].flat() ) {
		target.addEventListener( type, listener as EventListener, { signal } );
	}
}

export function onAbort( signal: AbortSignal, stop: () => unknown ): void {
	signal.addEventListener( 'abort', stop );
}
