import { windowOf } from '../environment/window';
import { lineage } from './nodes';
import { fontOf, styleOf } from './styles';

/** The layer, or a drawing that an effect has added. */
const isDrawn = ( node: Node ) =>
	lineage( node as Element ).some( ( { localName } ) =>
		/^letterplay-(ink|layer)/.test( localName )
	);

/**
 * Calls back when pieces drawn over the hosts, all of one document, may be out of date: one changed
 * size, a font, an image or the typography script arrived, its text was edited
 * or translated, or a link changed colour under the pointer or the focus.
 */
export function watchText(
	hosts: HTMLElement[],
	onChange: () => void
): () => void {
	const view = windowOf( hosts[ 0 ] );
	const layout = () =>
		hosts
			.map( ( host ) => [
				host.offsetWidth,
				host.offsetHeight,
				fontOf( styleOf( host ) ),
			] )
			.join();
	const colors = () =>
		hosts
			.map( ( host ) =>
				[ ...host.querySelectorAll( 'a,button' ) ].map(
					( link ) => styleOf( link ).color
				)
			)
			.join();
	const isOwn = ( node: Node ) =>
		! isDrawn( node ) && hosts.some( ( host ) => host.contains( node ) );
	let seen = layout();
	const changed = () => {
		seen = layout();
		onChange();
	};
	const check = () => seen === layout() || changed();
	const sizes = new view.ResizeObserver( check );
	const edits = new view.MutationObserver(
		( records ) =>
			records.every(
				( { target, addedNodes, removedNodes } ) =>
					( target.nodeType < 3 &&
						[ ...addedNodes, ...removedNodes ].every( isDrawn ) ) ||
					! isOwn( target )
			) || changed()
	);
	const listening = new AbortController();
	const options = { signal: listening.signal, capture: true };
	// Observing from within another observer's callback would raise a loop error.
	view.requestAnimationFrame( () => {
		if ( ! options.signal.aborted ) {
			hosts.forEach( ( host ) => sizes.observe( host ) );
			// Read once the text is hidden, since that can change them too.
			const drawn = colors();
			for ( const type of [ 'pointerover', 'focusin' ] ) {
				view.addEventListener(
					type,
					() => drawn === colors() || changed(),
					options
				);
			}
		}
	} );
	hosts.forEach( ( host ) =>
		edits.observe( host, {
			subtree: true,
			childList: true,
			characterData: true,
		} )
	);
	// Fluid type can change with the window while the host's box does not.
	view.addEventListener( 'resize', check, options );
	view.document.fonts.addEventListener( 'loadingdone', changed, options );
	view.document.addEventListener(
		'load',
		( event ) => {
			const loaded = event.target as HTMLImageElement;
			if ( isOwn( loaded ) || /front\/typography/.test( loaded.src ) ) {
				changed();
			}
		},
		options
	);
	return () => {
		sizes.disconnect();
		edits.disconnect();
		listening.abort();
	};
}
