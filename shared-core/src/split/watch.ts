const inLayer = ( node: Node | null ): boolean =>
	!! node && ( node.nodeName === 'LETTERPLAY-LAYER' || inLayer( node.parentNode ) );

/**
 * Calls back when pieces drawn over the host may be out of date: it changed
 * size, a font or an image in it arrived, or its text was edited or translated.
 */
export function watchText( host: HTMLElement, onChange: () => void ): () => void {
	const { fonts, defaultView } = host.ownerDocument;
	const view = defaultView as typeof window;
	const layout = () => `${ host.offsetWidth } ${ host.offsetHeight } ${ view.getComputedStyle( host ).font }`;
	let seen = layout();
	const changed = () => {
		seen = layout();
		onChange();
	};
	const check = () => seen !== layout() && changed();
	const sizes = new view.ResizeObserver( check );
	const edits = new view.MutationObserver( ( records ) => {
		if (
			records.some(
				( { target, addedNodes, removedNodes } ) =>
					! inLayer( target ) &&
					( target.nodeType === 3 || ! [ ...addedNodes, ...removedNodes ].every( inLayer ) )
			)
		) {
			changed();
		}
	} );
	const listening = new AbortController();
	const { signal } = listening;
	sizes.observe( host );
	edits.observe( host, { subtree: true, childList: true, characterData: true } );
	// Fluid type can change with the window while the host's box does not.
	view.addEventListener( 'resize', check, { signal } );
	fonts.addEventListener( 'loadingdone', changed, { signal } );
	host.addEventListener( 'load', ( { target } ) => inLayer( target as Node ) || changed(), { signal, capture: true } );
	return () => {
		sizes.disconnect();
		edits.disconnect();
		listening.abort();
	};
}
