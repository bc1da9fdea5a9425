/** Resolves when the fonts that the page is loading have arrived, or after `limitMs`. */
export function fontsReady( host: Element, limitMs: number ): Promise< void > {
	const { fonts } = host.ownerDocument;
	// A font only starts loading once text is laid out in it.
	host.getClientRects();
	return new Promise( ( resolve ) => {
		if ( fonts.status === 'loaded' ) {
			return resolve();
		}
		const timer = setTimeout( resolve, limitMs );
		fonts.ready.then( () => {
			clearTimeout( timer );
			resolve();
		} );
	} );
}
