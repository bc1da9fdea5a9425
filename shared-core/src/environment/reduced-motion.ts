import { windowOf } from './window';

export const reducedMotionQuery = ( element: Element ): MediaQueryList =>
	windowOf( element ).matchMedia( '(prefers-reduced-motion)' );

export const prefersReducedMotion = ( element: Element ): boolean =>
	reducedMotionQuery( element ).matches;
