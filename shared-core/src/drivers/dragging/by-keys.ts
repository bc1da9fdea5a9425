import { listen } from '../../environment/listen';
import type { Player } from '../../timeline/roles/player';
import { makeFocusable } from '../focusable';
import type { Draggables } from './draggables';
import type { Offset } from './dragged';
import { isInField } from './fields';

const PIXELS = 24;
const DEGREES = 15;
/** Right and up turn a dial clockwise, as they raise a slider. */
const ARROWS: Record< string, Offset | undefined > = {
	ArrowLeft: [ -1, 0, -1 ],
	ArrowRight: [ 1, 0, 1 ],
	ArrowUp: [ 0, -1, 1 ],
	ArrowDown: [ 0, 1, -1 ],
};

export function dragByKeys(
	{ layer }: Player,
	draggables: Draggables,
	signal: AbortSignal
): void {
	const { handle } = draggables;
	const stride =
		layer.dragGrid || ( layer.dragAxis === 'turn' ? DEGREES : PIXELS );

	function onKey( event: KeyboardEvent ) {
		const step = ARROWS[ event.key ]?.map( ( way ) => way * stride );
		if ( event.key === 'Escape' ) {
			draggables.sendAllHome();
		} else if ( step && ! isInField( event ) ) {
			event.preventDefault();
			draggables
				.elements()
				.map( ( element ) => draggables.grab( element ) )
				.forEach( ( dragged ) => {
					dragged.nudge( step );
					draggables.announceMove( dragged );
				} );
		}
	}

	function onFocusOut() {
		if ( layer.dragSnapBack && ! draggables.isHeld ) {
			draggables.sendAllHome();
		}
	}

	makeFocusable( handle, signal );
	listen( handle, 'keydown', onKey, signal );
	listen( handle, 'focusout', onFocusOut, signal );
}
