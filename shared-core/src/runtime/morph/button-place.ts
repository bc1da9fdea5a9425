import { windowOf } from '../../environment/window';
import type { Point } from '../../renderers/morph/plan/assign';
import { textsIn } from '../../text/nodes';

/** Pixels between the text and the buttons. */
const GAP = 8;

function lineBoxesOf( sentence: HTMLElement ): DOMRect[] {
	const range = sentence.ownerDocument.createRange();
	return textsIn( sentence ).flatMap( ( text ) => {
		range.selectNodeContents( text );
		return [ ...range.getClientRects() ].filter(
			( { width } ) => width > 0
		);
	} );
}

/** Where the corner of a box of this size goes, on the screen: after a sentence's last line, or under its end if that is full. */
export function placeAfter(
	sentence: HTMLElement,
	{ width, height }: DOMRect
): Point | undefined {
	const boxes = lineBoxesOf( sentence );
	const last = boxes.at( -1 );
	if ( ! last ) {
		return undefined;
	}
	const middle = last.top + last.height / 2;
	const line = boxes.filter( ( { bottom } ) => bottom > middle );
	const left = Math.min( ...line.map( ( box ) => box.left ) );
	const right = Math.max( ...line.map( ( box ) => box.right ) );
	const room = sentence.getBoundingClientRect();
	const isRightToLeft =
		windowOf( sentence ).getComputedStyle( sentence ).direction === 'rtl';

	const x = isRightToLeft ? left - GAP - width : right + GAP;
	if ( x >= room.left && x + width <= room.right ) {
		return { x, y: middle - height / 2 };
	}
	return { x: isRightToLeft ? left : right - width, y: last.bottom };
}
