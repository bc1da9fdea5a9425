/** Lets the author try layers by the real gesture, with the drivers that visitors get. */
import { allParts } from '../../shared-core/src/runtime/all-parts';
import { createPlayers } from '../../shared-core/src/runtime/layers';
import type { Layer } from '../../shared-core/src/schema/resolve';
import { traitsOf } from '../../shared-core/src/schema/triggers';
import { openSession, type Session, type Track } from './session';

/** Focus is left out: in the canvas it belongs to the caret. */
export const canRehearse = ( { trigger }: Layer ) =>
	traitsOf( trigger ).plays !== 'by-itself' && trigger !== 'focus';

const PRESSED = [ 'press', 'click', 'drag' ];

/** The editor would take a press for selecting, typing or moving blocks. */
const EDITOR_EVENTS = [ 'mousedown', 'dragstart' ];

function keepFromEditor( element: Element, signal: AbortSignal ) {
	for ( const type of EDITOR_EVENTS ) {
		element.addEventListener(
			type,
			( event ) => {
				event.preventDefault();
				event.stopPropagation();
			},
			{ capture: true, signal }
		);
	}
}

/** It lasts until a key, or a press that no layer is waiting for. */
export const startRehearsal = ( tracks: Track[] ): Session | undefined =>
	openSession( tracks, ( { found, mount, signal } ) => {
		const context = {
			...allParts,
			peers: new Set< never >(),
			isStill: () => false,
			watchers: [],
			mount,
		};
		const players = found.flatMap( ( { element, layers } ) => {
			const made = createPlayers(
				[ element ],
				layers.filter( canRehearse ),
				context
			);
			signal.addEventListener( 'abort', () =>
				made.forEach( ( player ) => player.destroy() )
			);
			return made;
		} );
		players.forEach( ( player ) => player.arm() );
		const pressed = players
			.filter( ( { layer } ) => PRESSED.includes( layer.trigger ) )
			.map(
				( { host, layer } ) =>
					host.ownerDocument.getElementById( layer.source ?? '' ) ??
					host
			);
		pressed.forEach( ( element ) => keepFromEditor( element, signal ) );
		return {
			isRehearsal: true,
			isPartOfIt: ( { type, target } ) =>
				type === 'pointerdown' &&
				pressed.some( ( element ) =>
					element.contains( target as Node )
				),
		};
	} );
