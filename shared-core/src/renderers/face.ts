import { windowOf } from '../environment/window';

function isPainted( element: Element ): boolean {
	const { backgroundColor, backgroundImage, borderTopWidth } =
		windowOf( element ).getComputedStyle( element );
	return (
		backgroundColor !== 'rgba(0, 0, 0, 0)' ||
		backgroundImage !== 'none' ||
		borderTopWidth !== '0px'
	);
}

/** The element that wears a block's background, border and corners: a button's link, a figure's picture, or the block itself. */
export function faceOf( block: HTMLElement ): HTMLElement {
	const picture =
		block.matches( 'figure' ) &&
		block.querySelector< HTMLElement >(
			':scope > :is(img, video), :scope > :is(a, div) img'
		);
	if ( picture ) {
		return picture;
	}
	const child = block.firstElementChild as HTMLElement | null;
	const isFilled =
		child &&
		child.offsetWidth === block.offsetWidth &&
		child.offsetHeight === block.offsetHeight;
	return isFilled && isPainted( child ) ? child : block;
}
