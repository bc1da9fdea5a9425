import { windowOf } from '../environment/window';

/**
 * The boxes that a container staggers. It looks through a wrapper that is an
 * only child, and past backgrounds, which are positioned absolutely.
 */
export function childrenOf( container: Element ): HTMLElement[] {
	const children = ( [ ...container.children ] as HTMLElement[] ).filter(
		( child ) => {
			const { display, position } =
				windowOf( child ).getComputedStyle( child );
			return ! /(inline|none) |absolute/.test( display + ' ' + position );
		}
	);
	const inner = children[ 1 ] ? [] : children.flatMap( childrenOf );
	return inner[ 1 ] ? inner : children;
}
