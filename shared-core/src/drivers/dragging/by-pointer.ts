import { listen } from '../../environment/listen';
import { windowOf } from '../../environment/window';
import type { Player } from '../../timeline/roles/player';
import type { Draggables } from './draggables';
import type { Dragged, Pair } from './dragged';
import { isInField } from './fields';

/** Pixels that a press may wander and still be a click. */
const SLOP = 4;
/** A hand that stopped for this many milliseconds before it let go throws nothing. */
const HALT = 100;

interface Grip {
	dragged: Dragged;
	down: PointerEvent;
	from: Pair;
	movedAt: number;
}

function isUnder( element: Element, { x, y }: PointerEvent ): boolean {
	const { left, top, right, bottom } = element.getBoundingClientRect();
	return x >= left && x <= right && y >= top && y <= bottom;
}

export function dragByPointer(
	player: Player,
	draggables: Draggables,
	signal: AbortSignal
): void {
	const { subject } = draggables;
	const view = windowOf( subject );
	let grip: Grip | undefined;
	let wasDragged = false;

	function onDown( down: PointerEvent ) {
		if ( down.button !== 0 || grip || isInField( down ) ) {
			return;
		}
		const element = draggables
			.elements()
			.findLast(
				( piece ) => piece === subject || isUnder( piece, down )
			);
		if ( ! element ) {
			return draggables.clearIfAtRest();
		}
		const dragged = draggables.grab( element );
		grip = { dragged, down, from: dragged.offset, movedAt: down.timeStamp };
		draggables.isHeld = true;
		wasDragged = false;
	}

	function onMove( { x, y, timeStamp, pointerId }: PointerEvent ) {
		if ( ! grip || pointerId !== grip.down.pointerId ) {
			return;
		}
		const { dragged, down, from, movedAt } = grip;
		const across = x - down.x;
		const downwards = y - down.y;
		if ( ! wasDragged && Math.hypot( across, downwards ) > SLOP ) {
			wasDragged = true;
			player.announce( 'start' );
		}
		if ( wasDragged ) {
			dragged.pullTo(
				[ from[ 0 ] + across, from[ 1 ] + downwards ],
				timeStamp - movedAt
			);
			grip.movedAt = timeStamp;
		}
	}

	function onUp( { timeStamp }: PointerEvent ) {
		if ( grip ) {
			const { dragged, movedAt } = grip;
			grip = undefined;
			draggables.isHeld = false;
			draggables.letGo(
				dragged,
				player.layer.dragSnapBack,
				timeStamp - movedAt <= HALT
			);
		}
	}

	/** A link is not followed on letting go. A click by keyboard has no `detail`. */
	function onClick( event: MouseEvent ) {
		if ( wasDragged && event.detail > 0 ) {
			event.preventDefault();
		}
	}

	listen( subject, 'pointerdown', onDown, signal );
	listen( view, 'pointermove', onMove, signal );
	listen( view, [ 'pointerup', 'pointercancel' ], onUp, signal );
	listen( subject, 'click', onClick, signal );
	listen( subject, 'dragstart', ( event ) => event.preventDefault(), signal );
}
