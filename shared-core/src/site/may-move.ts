import { isPaused } from '../environment/pause';
import { prefersReducedMotion } from '../environment/reduced-motion';

export const mayMove = ( element: Element ): boolean =>
	! isPaused() && ! prefersReducedMotion( element );
