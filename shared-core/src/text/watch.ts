import { windowOf } from '../environment/window';
import { looksOf } from './looks';
import { isDrawing, isElement, lineage } from './nodes';
import { onRestyle } from './restyles';

const isInk = ( node: Node ) =>
	isElement( node ) && node.localName === 'letterplay-ink';

/** Whether the author's text changed, or a script took the layer away from over it. */
const isEdit = ( { type, addedNodes, removedNodes }: MutationRecord ) =>
	type === 'characterData' ||
	! [ ...addedNodes ].every( isDrawing ) ||
	! [ ...removedNodes ].every( isInk );

/**
 * Calls back when what is drawn over the hosts, all of one document, may be out of date: one
 * changed its size or its looks, a font or an image arrived, or its text was edited or translated.
 *
 * @param hosts     What is about to be drawn over.
 * @param onChange  Draws anew.
 * @param isMounted The layer is in a mount, under whose style sheet the text's own looks cannot be read.
 */
export function watchText(
	hosts: HTMLElement[],
	onChange: () => void,
	isMounted = false
): () => void {
	const view = windowOf( hosts[ 0 ] );
	const watching = new AbortController();
	const { signal } = watching;
	const sizesNow = () =>
		hosts.map( ( host ) => [ host.offsetWidth, host.offsetHeight ] ).join();
	const looksNow = () => ( isMounted ? '' : hosts.map( looksOf ).join() );
	const isOwn = ( node: Node ) =>
		hosts.some( ( host ) => host.contains( node ) ) &&
		! lineage( node as Element ).some( isDrawing );
	let sizes = sizesNow();
	let looks = looksNow();
	let frame = 0;

	function changed() {
		sizes = sizesNow();
		looks = looksNow();
		onChange();
	}

	function checkSizes() {
		if ( sizes !== sizesNow() ) {
			changed();
		}
	}

	function checkLooks() {
		if ( looks !== looksNow() ) {
			changed();
		}
	}

	const resizes = new view.ResizeObserver( checkSizes );
	// Observing from within another observer's callback would raise a loop error.
	const firstFrame = view.requestAnimationFrame( () =>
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
	for ( const host of hosts ) {
		edits.observe( host, {
			subtree: true,
			childList: true,
			characterData: true,
		} );
	}

	onRestyle(
		hosts,
		() => {
			view.cancelAnimationFrame( frame );
			frame = view.requestAnimationFrame( checkLooks );
		},
		signal
	);
	view.document.fonts.addEventListener( 'loadingdone', changed, { signal } );
	view.document.addEventListener(
		'load',
		( event ) => {
			const loaded = event.target as HTMLImageElement;
			if ( isOwn( loaded ) ) {
				changed();
			}
		},
		{ signal, capture: true }
	);

	return () => {
		view.cancelAnimationFrame( firstFrame );
		view.cancelAnimationFrame( frame );
		resizes.disconnect();
		edits.disconnect();
		watching.abort();
	};
}
