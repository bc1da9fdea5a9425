import { pin } from '../environment/pin';

/** Too faint to see, yet painted, so that it counts for Largest Contentful Paint. */
export const FAINT = 0.01;

const holds = new WeakMap< Element, Animation >();

export function release( element: Element ): void {
	holds.get( element )?.cancel();
}

/**
 * Hides an element until its entrance. It is not moved, so anchors, observers
 * and scrollbars see the page as it will end up.
 */
export function hold( element: Element ): void {
	release( element );
	holds.set( element, pin( element, { opacity: FAINT } ) );
}
