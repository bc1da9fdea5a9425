import { windowOf } from '../environment/window';
import type { TriggerOptions } from '../timeline/roles/driver';

/** Spares the rounding of fractional sizes. */
const SLACK = 2;

/** Whether scrolling may leave an element where it is on the screen. */
function isPinned( element: Element | null ): boolean {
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
	{ amount, margin = 0 }: TriggerOptions
): number {
	const { innerHeight, scrollY } = windowOf( target );
	const reach =
		margin > 0 && isPinned( target )
			? 0
			: target.ownerDocument.documentElement.scrollHeight - scrollY - top;
	const wanted = amount * Math.min( height, innerHeight ) + margin;
	return Math.min( wanted, reach, innerHeight ) - SLACK;
}
