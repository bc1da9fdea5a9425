import { windowOf } from '../environment/window';
import type { TriggerOptions } from '../timeline/roles/driver';

/** Spares the rounding of fractional sizes. */
const SLACK = 2;

/** Whether scrolling may leave an element where it is on the screen. */
export function isPinned( element: Element | null ): boolean {
	if ( ! element ) {
		return false;
	}
	const { position } = windowOf( element ).getComputedStyle( element );
	return (
		position === 'fixed' ||
		position === 'sticky' ||
		isPinned( element.parentElement )
	);
}

/**
 * How many pixels above the bottom of the screen the element's top must come.
 * A share of its area would be out of reach for a tall or clipped element, and
 * the line is kept to what scrolling can reach, for the last block of a page.
 */
export function triggerLine(
	{ target, boundingClientRect: { top, height } }: IntersectionObserverEntry,
	{ amount, margin = 0, root }: TriggerOptions
): number {
	const { innerHeight, scrollY } = windowOf( target );
	const port = root?.clientHeight ?? innerHeight;
	const contentTop = root
		? root.getBoundingClientRect().top - root.scrollTop
		: -scrollY;
	const { scrollHeight } = root ?? target.ownerDocument.documentElement;
	const reach =
		margin > 0 && isPinned( target ) ? 0 : contentTop + scrollHeight - top;
	const wanted = amount * Math.min( height, port ) + margin;
	return Math.min( wanted, reach, port ) - SLACK;
}
