import { windowOf } from '../environment/window';
import type { ScrollGeometry } from './scroll-range';

/**
 * The nearest ancestor that really scrolls along the axis. A view timeline would
 * stop at any `overflow: hidden` and never advance.
 */
export function scrollerOf(
	element: HTMLElement,
	isAcross: boolean,
	pageOnly: boolean
): HTMLElement {
	const { body, scrollingElement } = element.ownerDocument;
	for (
		let box = element.parentElement;
		box && ! pageOnly && box !== scrollingElement;
		box = box.parentElement
	) {
		const style = windowOf( box ).getComputedStyle( box );
		// The body's overflow usually belongs to the viewport.
		const isViewport =
			box === body &&
			windowOf( box ).getComputedStyle( box.parentElement as Element )
				.overflowY === 'visible';
		if (
			! isViewport &&
			/auto|scroll/.test(
				isAcross ? style.overflowX : style.overflowY
			) &&
			( isAcross
				? box.scrollWidth - box.clientWidth
				: box.scrollHeight - box.clientHeight ) > 1
		) {
			return box;
		}
	}
	return scrollingElement as HTMLElement;
}

export const scrollPosition = (
	scroller: Element,
	isAcross: boolean
): number =>
	isAcross ? Math.abs( scroller.scrollLeft ) : scroller.scrollTop;

/** Measured by layout offsets, which the element's own animation does not move. */
export function scrollGeometry(
	element: HTMLElement,
	scroller: HTMLElement,
	isAcross: boolean
): ScrollGeometry {
	const place = ( box: HTMLElement | null ): number =>
		box
			? ( isAcross ? box.offsetLeft : box.offsetTop ) +
				place( box.offsetParent as HTMLElement | null )
			: 0;
	const offset = place( element ) - place( scroller );
	const size = isAcross ? element.offsetWidth : element.offsetHeight;
	const port = isAcross ? scroller.clientWidth : scroller.clientHeight;
	const isMirrored =
		isAcross &&
		windowOf( element ).getComputedStyle( scroller ).direction === 'rtl';
	return {
		offset: isMirrored ? port - offset - size : offset,
		size,
		port,
		limit:
			( isAcross ? scroller.scrollWidth : scroller.scrollHeight ) - port,
	};
}
