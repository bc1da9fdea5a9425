import { listen } from './listen';
import { isPaused, PAUSE_EVENT } from './pause';
import { prefersReducedMotion, reducedMotionQuery } from './reduced-motion';
import { windowOf } from './window';

/** Whether the visitor allows motion: neither their system nor the pause button rules it out. */
export const mayMove = ( element: Element ): boolean =>
	! isPaused() && ! prefersReducedMotion( element );

/** Calls back when motion may have been ruled out or allowed again: by the visitor, the screen's size or a print. */
export function watchStillness(
	element: Element,
	onChange: () => void,
	signal: AbortSignal
): void {
	listen( reducedMotionQuery( element ), 'change', onChange, signal );
	listen( element.ownerDocument, PAUSE_EVENT, onChange, signal );
	listen( windowOf( element ), [ 'resize', 'afterprint' ], onChange, signal );
}
