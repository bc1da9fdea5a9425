/** Pointer and keyboard input for the handles of the visual controls. */
import type { KeyboardEvent, PointerEvent } from 'react';

/** Props that report a drag as fractions of the width and height of the handle's parent. */
export const dragWithinParent = (
	onDrag: ( x: number, y: number ) => void
) => ( {
	onPointerDown( { currentTarget, pointerId }: PointerEvent< HTMLElement > ) {
		currentTarget.setPointerCapture( pointerId );
		// Safari does not focus a button on click.
		currentTarget.focus();
	},
	onPointerMove( event: PointerEvent< HTMLElement > ) {
		const handle = event.currentTarget;
		const box = handle.parentElement?.getBoundingClientRect();
		if ( box && handle.hasPointerCapture( event.pointerId ) ) {
			onDrag(
				( event.clientX - box.left ) / box.width,
				( event.clientY - box.top ) / box.height
			);
		}
	},
} );

const ARROWS: Partial< Record< string, [ number, number ] > > = {
	ArrowLeft: [ -1, 0 ],
	ArrowRight: [ 1, 0 ],
	ArrowDown: [ 0, -1 ],
	ArrowUp: [ 0, 1 ],
};

/** A key handler that reports steps to the right and upwards, ten at a time with Shift. */
export const onArrowKeys =
	( onNudge: ( x: number, y: number ) => void ) =>
	( event: KeyboardEvent ) => {
		const arrow = ARROWS[ event.key ];
		if ( arrow ) {
			event.preventDefault();
			const size = event.shiftKey ? 10 : 1;
			onNudge( arrow[ 0 ] * size, arrow[ 1 ] * size );
		}
	};
