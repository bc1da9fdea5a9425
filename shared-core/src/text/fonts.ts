import { SPLIT } from './attributes';
import { isPlain } from './plain';
import { loadTypography, loadedTypography } from './refinements';

import type { CutOptions } from './types';

/**
 * Resolves when the host can be measured: its fonts have arrived, and so has
 * the typography script if it needs that. Gives up waiting after `limitMs`.
 */
export const fontsReady = (
	host: HTMLElement,
	limitMs: number,
	options?: CutOptions
) =>
	new Promise< void >( ( resolve ) => {
		const { fonts } = host.ownerDocument;
		const timer = setTimeout( resolve, limitMs );
		// A font only starts loading once text is laid out in it.
		host.getClientRects();
		Promise.all( [
			// `ready` also waits for the page's load event in some browsers.
			fonts.status === 'loaded' || fonts.ready,
			loadedTypography() ||
				host.hasAttribute( SPLIT ) ||
				isPlain( host, options ) ||
				loadTypography(),
		] ).then( () => resolve( clearTimeout( timer ) ) );
	} );
