import { ownAddress } from './address';

/** Fetches one of the plugin's scripts, unless the page is loading it. Settles when it has run or failed. */
export const loadScript = ( name: string ): Promise< unknown > =>
	new Promise( ( settle ) => {
		const script =
			document.querySelector< HTMLScriptElement >(
				`[src*="front/${ name }"]`
			) ??
			document.head.appendChild( document.createElement( 'script' ) );
		script.onload = script.onerror = settle;
		script.src ||= ownAddress.replace( /[^/]*\.js/, name + '.js' );
	} );
