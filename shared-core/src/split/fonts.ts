import { isPlain } from './plain';
import { loadTypography, loadedTypography } from './refinements';
import { ATTRIBUTE } from './sheet';

/**
 * Resolves when the host can be measured: its fonts have arrived, and so has
 * the typography script if it needs that. Gives up waiting after `limitMs`.
 */
export const fontsReady = ( host: HTMLElement, limitMs: number ) =>
	new Promise< void >( ( resolve ) => {
		const { fonts } = host.ownerDocument;
		const timer = setTimeout( resolve, limitMs );
		// A font only starts loading once text is laid out in it.
		host.getClientRects();
		Promise.all( [
			// `ready` also waits for the page's load event in some browsers.
			fonts.status === 'loaded' || fonts.ready,
			loadedTypography() ||
				host.hasAttribute( ATTRIBUTE ) ||
				isPlain( host ) ||
				loadTypography(),
		] ).then( () => resolve( clearTimeout( timer ) ) );
	} );
