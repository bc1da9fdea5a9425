import type { Player } from './types';

/** Adds a listener for as long as the player lives. */
export function listen< E extends Event >(
	{ stops }: Pick< Player, 'stops' >,
	target: EventTarget,
	types: string,
	listener: ( event: E ) => unknown
): void {
	for ( const type of types.split( ' ' ) ) {
		target.addEventListener( type, listener as EventListener );
		stops.push( () =>
			target.removeEventListener( type, listener as EventListener )
		);
	}
}
