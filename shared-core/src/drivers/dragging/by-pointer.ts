import { listen } from '../../environment/listen';
import { windowOf } from '../../environment/window';
import type { Player } from '../../timeline/roles/player';
import type { Draggables } from './draggables';
import type { Dragged } from './dragged';
import { isInField } from './fields';
import { playWhileHeld } from './held-effect';
import { pullOf, type Pull } from './pull';

/** Pixels that a press may wander and still be a click. */
const SLOP = 4;
/** A hand that stopped for this many milliseconds before it let go throws nothing. */
const HALT = 100;

interface Grip {
	dragged: Dragged;
	down: PointerEvent;
	pull: Pull;
	endEffect?: () => void;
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
	const { subject, handle } = draggables;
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
		grip = {
			dragged,
			down,
			pull: pullOf( dragged, down, player.layer ),
			endEffect: playWhileHeld( player, subject, element ),
			movedAt: down.timeStamp,
		};
		draggables.isHeld = true;
		wasDragged = false;
	}

	function onMove( { x, y, timeStamp, pointerId }: PointerEvent ) {
		if ( ! grip || pointerId !== grip.down.pointerId ) {
			return;
		}
		const { dragged, down, pull, movedAt } = grip;
		if ( ! wasDragged && Math.hypot( x - down.x, y - down.y ) > SLOP ) {
			wasDragged = true;
			player.announce( 'start', dragged.detail );
			player.emit( 'hold', { subject, isHeld: true } );
		}
		if ( wasDragged ) {
			dragged.pullTo( pull( { x, y } ), timeStamp - movedAt );
			draggables.announceMove( dragged );
			grip.movedAt = timeStamp;
		}
	}

	function onUp( { timeStamp }: PointerEvent ) {
		if ( grip ) {
			const { dragged, movedAt, endEffect } = grip;
			grip = undefined;
			endEffect?.();
			player.emit( 'hold', { subject, isHeld: false } );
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

	listen( handle, 'pointerdown', onDown, signal );
	listen( view, 'pointermove', onMove, signal );
	listen( view, [ 'pointerup', 'pointercancel' ], onUp, signal );
	listen( handle, 'click', onClick, signal );
	listen( handle, 'dragstart', ( event ) => event.preventDefault(), signal );
}
