import { listen } from '../../environment/listen';
import type { Player } from '../../timeline/roles/player';
import { makeFocusable } from '../focusable';
import type { Draggables } from './draggables';
import type { Pair } from './dragged';
import { isInField } from './fields';

const STEP = 24;
const ARROWS: Record< string, Pair | undefined > = {
	ArrowLeft: [ -STEP, 0 ],
	ArrowRight: [ STEP, 0 ],
	ArrowUp: [ 0, -STEP ],
	ArrowDown: [ 0, STEP ],
};

export function dragByKeys(
	{ layer }: Player,
	draggables: Draggables,
	signal: AbortSignal
): void {
	const { subject } = draggables;

	function onKey( event: KeyboardEvent ) {
		const step = ARROWS[ event.key ];
		if ( event.key === 'Escape' ) {
			draggables.sendAllHome();
		} else if ( step && ! isInField( event ) ) {
			event.preventDefault();
			draggables
				.elements()
				.map( ( element ) => draggables.grab( element ) )
				.forEach( ( dragged ) => dragged.nudge( step ) );
		}
	}

	function onFocusOut() {
		if ( layer.dragSnapBack && ! draggables.isHeld ) {
			draggables.sendAllHome();
		}
	}

	makeFocusable( subject, signal );
	listen( subject, 'keydown', onKey, signal );
	listen( subject, 'focusout', onFocusOut, signal );
}
