import { windowOf } from '../../environment/window';

/**
 * How far an element has crossed the screen, from 0 to 1. Only the part of the
 * way that the page can scroll counts, so a hero starts at 0 and a footer reaches 1.
 */
export function scrollProgress( element: Element ): number {
	const { innerHeight, scrollY } = windowOf( element );
	const { top, bottom } = element.getBoundingClientRect();
	const page = element.ownerDocument.documentElement;
	const range = page.scrollHeight - innerHeight;
	const reach = ( wanted: number, possible: number ) =>
		Math.max( 0, range > 0 ? Math.min( wanted, possible ) : wanted );
	const behind = reach( innerHeight * 0.85 - top, scrollY );
	const ahead = reach(
		( top + bottom ) / 2 - innerHeight * 0.1,
		range - scrollY
	);
	return behind && behind / ( behind + ahead );
}
