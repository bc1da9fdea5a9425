import { onAbort } from '../environment/listen';
import { windowOf } from '../environment/window';
import type { Targets } from '../timeline/roles/targets';
import { whole } from './whole';

function isBoxInFlow( element: Element ): boolean {
	const { display, position } =
		windowOf( element ).getComputedStyle( element );
	return (
		display !== 'inline' && display !== 'none' && position !== 'absolute'
	);
}

/**
 * The boxes that a container staggers. It looks through a wrapper that is an
 * only child, and past backgrounds, which are positioned absolutely.
 */
export function childrenOf( container: Element ): HTMLElement[] {
	const boxes = [ ...container.children ].filter(
		isBoxInFlow
	) as HTMLElement[];
	const inner = boxes.length === 1 ? childrenOf( boxes[ 0 ] ) : [];
	return inner.length > 1 ? inner : boxes;
}

/** A container's children; or the container, if it has none. */
export const children: Targets = {
	...whole,
	subjectsOf( hosts, { limit } ) {
		const found = hosts.flatMap( childrenOf ).slice( 0, limit );
		return found.length > 0 ? found : hosts;
	},
	// Paging and "load more" change a list's items and keep the list.
	watch( [ first ], { limit }, onChange, signal ) {
		const list = first?.parentElement;
		if ( list && ! limit ) {
			const observer = new MutationObserver( () =>
				onChange( childrenOf( list ) )
			);
			observer.observe( list, { childList: true } );
			onAbort( signal, () => observer.disconnect() );
		}
	},
};
