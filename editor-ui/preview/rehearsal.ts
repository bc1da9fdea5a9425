/** Lets the author try layers by the real gesture, with the drivers that visitors get. */
import type { Layer } from '../../shared-core/src/schema/resolve';
import { traitsOf } from '../../shared-core/src/schema/triggers';
import { playersOn } from './players';
import { openSession, type Session, type Track } from './session';

/** Focus is left out, since in the canvas it belongs to the caret. So are scenes, which are not held there. */
export const canRehearse = ( { trigger, scrollSource }: Layer ) =>
	traitsOf( trigger ).plays !== 'by-itself' &&
	trigger !== 'focus' &&
	scrollSource !== 'scene';

/** Those layers, and the ones that go along with them. */
function rehearsed( layers: Layer[] ): Layer[] {
	const isAlong = ( index: number ): boolean => {
		const { trigger, source } = layers[ index ];
		return trigger === 'with' && ! source
			? index > 0 && isAlong( index - 1 )
			: canRehearse( layers[ index ] );
	};
	return layers.filter( ( _, index ) => isAlong( index ) );
}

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
		const players = playersOn( {
			found: found.map( ( { element, layers } ) => ( {
				element,
				layers: rehearsed( layers ),
			} ) ),
			mount,
			signal,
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
