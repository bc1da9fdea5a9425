import { windowOf } from '../environment/window';
import type { ScrollGeometry } from './scroll-range';

interface WithScrollTimeline {
	ScrollTimeline?: new ( options: {
		source: Element;
		axis: string;
	} ) => AnimationTimeline;
}

function scrollsAlong( box: HTMLElement, isAcross: boolean ): boolean {
	const { getComputedStyle } = windowOf( box );
	const { body, documentElement } = box.ownerDocument;
	// The body's overflow usually belongs to the viewport.
	if (
		box === body &&
		getComputedStyle( documentElement ).overflowY === 'visible'
	) {
		return false;
	}
	const overflow =
		getComputedStyle( box )[ isAcross ? 'overflowX' : 'overflowY' ];
	const excess = () =>
		isAcross
			? box.scrollWidth - box.clientWidth
			: box.scrollHeight - box.clientHeight;
	return ( overflow === 'auto' || overflow === 'scroll' ) && excess() > 1;
}

/**
 * The nearest ancestor that really scrolls along the axis. A view timeline would
 * stop at any `overflow: hidden` and never advance.
 */
export function scrollerOf(
	element: HTMLElement,
	isAcross: boolean,
	pageOnly: boolean
): HTMLElement {
	const page = element.ownerDocument.scrollingElement as HTMLElement;
	let box = pageOnly ? page : element.parentElement;
	while ( box && box !== page && ! scrollsAlong( box, isAcross ) ) {
		box = box.parentElement;
	}
	return box ?? page;
}

/** Gives nothing in a browser that has no scroll timelines. */
export function nativeTimelineOf(
	source: Element,
	axis: string
): AnimationTimeline | undefined {
	const { ScrollTimeline } = windowOf(
		source
	) as unknown as WithScrollTimeline;
	return ScrollTimeline && new ScrollTimeline( { source, axis } );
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
