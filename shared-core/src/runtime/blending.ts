import { windowOf } from '../environment/window';
import type { Timeline } from '../timeline/timeline';

/** How many runs are moving each element. */
const movers = new WeakMap< Element, number >();

/** Whether the theme has set something that plain keyframes would replace. */
export function isStyled( element: Element ): boolean {
	const { transform, filter, opacity } =
		windowOf( element ).getComputedStyle( element );
	return transform !== 'none' || filter !== 'none' || opacity !== '1';
}

/**
 * Notes that a run moves these targets, and says whether it must add to what is beneath it:
 * another run, or the theme's own style. Only the page's own elements can have that.
 */
export function claimTargets(
	targets: HTMLElement[],
	subjects: HTMLElement[],
	timeline: Timeline
): boolean {
	const moversOf = ( target: Element ) => movers.get( target ) ?? 0;
	const count = ( change: number ) =>
		targets.forEach( ( target ) =>
			movers.set( target, moversOf( target ) + change )
		);
	const mustAdd = targets.some(
		( target ) =>
			moversOf( target ) > 0 ||
			( subjects.includes( target ) && isStyled( target ) )
	);
	count( 1 );
	timeline.onErase( () => count( -1 ) );
	return mustAdd;
}
