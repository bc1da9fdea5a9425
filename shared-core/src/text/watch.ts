import { windowOf } from '../environment/window';
import { isDrawing, isElement, lineage } from './nodes';

const isInk = ( node: Node ) =>
	isElement( node ) && node.matches( 'letterplay-ink' );

/** Whether the author's text changed, or a script took the layer away from over it. */
const isEdit = ( { type, addedNodes, removedNodes }: MutationRecord ) =>
	type === 'characterData' ||
	! [ ...addedNodes ].every( isDrawing ) ||
	! [ ...removedNodes ].every( isInk );

/**
 * Calls back when the text of the hosts, all of one document, may have moved: one
 * changed size, a font or an image arrived, or its text was edited or translated.
 */
export function watchText(
	hosts: HTMLElement[],
	onChange: () => void
): () => void {
	const view = windowOf( hosts[ 0 ] );
	const listening = new AbortController();
	const options = { signal: listening.signal, capture: true };
	const isOwn = ( node: Node ) =>
		hosts.some( ( host ) => host.contains( node ) ) &&
		! lineage( node as Element ).some( isDrawing );
	const sizesNow = () =>
		hosts.map( ( host ) => [ host.offsetWidth, host.offsetHeight ] ).join();
	let sizes = sizesNow();

	function changed() {
		sizes = sizesNow();
		onChange();
	}

	const resizes = new view.ResizeObserver( () => {
		if ( sizes !== sizesNow() ) {
			changed();
		}
	} );
	// Observing from within another observer's callback would raise a loop error.
	const frame = view.requestAnimationFrame( () =>
		hosts.forEach( ( host ) => resizes.observe( host ) )
	);

	const edits = new view.MutationObserver( ( records ) => {
		if (
			records.some(
				( record ) => isOwn( record.target ) && isEdit( record )
			)
		) {
			changed();
		}
	} );
	hosts.forEach( ( host ) =>
		edits.observe( host, {
			subtree: true,
			childList: true,
			characterData: true,
		} )
	);

	view.document.fonts.addEventListener( 'loadingdone', changed, options );
	view.document.addEventListener(
		'load',
		( { target } ) => {
			if ( isOwn( target as Node ) ) {
				changed();
			}
		},
		options
	);

	return () => {
		view.cancelAnimationFrame( frame );
		resizes.disconnect();
		edits.disconnect();
		listening.abort();
	};
}
