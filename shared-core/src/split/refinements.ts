import { ownAddress } from '../hydrate/registry';
import type { Typography } from './model';
import { typography } from './typography';

declare global {
	interface Window {
		letterplayTypography?: Typography;
	}
}

const address = typeof LETTERPLAY_FRONT === 'undefined' ? '' : ownAddress();

let loading: Promise< unknown > | undefined;

/**
 * The plugin's pages fetch the module on demand. For the bundler to drop it, it
 * must run nothing at import, which is why its Unicode patterns are inside functions.
 */
export const loadedTypography = (): Typography | undefined =>
	typeof LETTERPLAY_FRONT === 'undefined'
		? typography
		: window.letterplayTypography;

/** Settles when the script has run or failed. The page may already be loading it. */
export const loadTypography = () =>
	( loading ??= new Promise( ( settle ) => {
		const script =
			document.querySelector< HTMLScriptElement >(
				'[src*="front/typography"]'
			) ??
			document.head.appendChild( document.createElement( 'script' ) );
		script.onload = script.onerror = settle;
		script.src ||= address.replace( /[^/]*\.js/, 'typography.js' );
	} ) );
