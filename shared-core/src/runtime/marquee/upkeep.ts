import { onAbort } from '../../environment/listen';
import { windowOf } from '../../environment/window';
import type { Band } from './band';
import { COPY } from './copies';
import { MOVING } from './frame';

/** Keeps a band whole through resizes, late pictures and fonts, and changes to its content. */
export function keepWhole(
	element: HTMLElement,
	band: Band,
	reframe: () => void,
	signal: AbortSignal
): void {
	const view = windowOf( element );

	function fit() {
		band.fit();
		// Those are the band's own doing.
		changes.takeRecords();
	}

	function rebuild() {
		reframe();
		band.dropCopies();
		fit();
		sizes.disconnect();
		[ element, ...band.items ].forEach( ( box ) => sizes.observe( box ) );
	}

	const isInCopy = ( { target }: MutationRecord ) =>
		( target.nodeType === target.ELEMENT_NODE
			? ( target as Element )
			: target.parentElement
		)?.closest( `[${ COPY }]` );

	const sizes = new view.ResizeObserver( ( entries ) => {
		// Whatever changed an item's size, such as a class, must reach its copies.
		if ( entries.some( ( { target } ) => target !== element ) ) {
			band.dropCopies();
		}
		fit();
	} );
	const changes = new view.MutationObserver(
		( records ) => records.every( isInCopy ) || rebuild()
	);
	changes.observe( element, {
		subtree: true,
		childList: true,
		characterData: true,
		// WordPress's router may put the server's attributes back.
		attributeFilter: [ 'src', 'srcset', 'href', 'hidden', MOVING ],
	} );
	rebuild();
	onAbort( signal, () => {
		changes.disconnect();
		sizes.disconnect();
		band.stop();
		band.dropCopies();
	} );
}
