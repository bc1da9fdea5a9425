import { windowOf } from '../environment/window';
import { lineage, styleOf } from './styles';

/** The layer, or a drawing that an effect has added. */
const isDrawn = ( node: Node ) =>
	lineage( node as Element ).some( ( { localName } ) =>
		/^letterplay-(ink|layer)/.test( localName )
	);

const colorsIn = ( host: Element ) =>
	[ ...host.querySelectorAll( 'a,button' ) ]
		.map( ( link ) => styleOf( link ).color )
		.join();

/**
 * Calls back when pieces drawn over the host may be out of date: it changed
 * size, a font, an image or the typography script arrived, its text was edited
 * or translated, or a link changed colour under the pointer or the focus.
 */
export function watchText(
	host: HTMLElement,
	onChange: () => void
): () => void {
	const view = windowOf( host );
	const layout = () =>
		[ host.offsetWidth, host.offsetHeight, styleOf( host ).font ].join();
	const isOwn = ( node: Node ) => host.contains( node ) && ! isDrawn( node );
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
					! isOwn( target ) ||
					( target.nodeType < 3 &&
						[ ...addedNodes, ...removedNodes ].every( isDrawn ) )
			) || changed()
	);
	const listening = new AbortController();
	const options = { signal: listening.signal, capture: true };
	// Observing from within another observer's callback would raise a loop error.
	view.requestAnimationFrame( () => {
		if ( ! options.signal.aborted ) {
			sizes.observe( host );
			// Read once the text is hidden, since that can change them too.
			const drawn = colorsIn( host );
			for ( const type of [ 'pointerover', 'focusin' ] ) {
				view.addEventListener(
					type,
					() => drawn === colorsIn( host ) || changed(),
					options
				);
			}
		}
	} );
	edits.observe( host, {
		subtree: true,
		childList: true,
		characterData: true,
	} );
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
