/** Resolves when the host's fonts have arrived, and `alsoAwaited` has too. Gives up waiting after `limitMs`. */
export function fontsReady(
	host: HTMLElement,
	limitMs: number,
	alsoAwaited?: Promise< unknown >
): Promise< void > {
	const { fonts } = host.ownerDocument;
	// A font only starts loading once text is laid out in it.
	host.getClientRects();
	// `ready` also waits for the page's load event in some browsers.
	const loading = fonts.status === 'loading' ? fonts.ready : undefined;
	return new Promise( ( resolve ) => {
		const timer = setTimeout( resolve, limitMs );
		Promise.all( [ loading, alsoAwaited ] ).then( () => {
			clearTimeout( timer );
			resolve();
		} );
	} );
}
