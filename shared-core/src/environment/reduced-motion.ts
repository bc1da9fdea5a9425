import { windowOf } from './window';

export const prefersReducedMotion = ( element: Element ): boolean =>
	windowOf( element ).matchMedia( '(prefers-reduced-motion)' ).matches;
