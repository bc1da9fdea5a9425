import type { Feature, Features } from '../types';
import { ownAddress } from './address';

const EVENT = 'letterplay:feature:';

/** Where the plugin's separate scripts meet, in whatever order they run. */
export const sharedFeatures = (): Features =>
	( ( window as { letterplayFeatures?: Features } ).letterplayFeatures ??=
		{} );

export function register( name: string, feature: Feature ): void {
	sharedFeatures()[ name ] = feature;
	dispatchEvent( new Event( EVENT + name ) );
}

/**
 * Resolves once a feature is registered, and never if its script fails. A block
 * that arrives by "load more" may need what the page did not, so a script that
 * is not on its way is fetched from beside this one.
 */
export function loadFeature( name: string ): Promise< unknown > {
	const file = `/front/${ name }.js`;
	const src = ownAddress.replace( /\/front\/[\w-]+\.js/, file );
	return new Promise( ( resolve ) => {
		if ( sharedFeatures()[ name ] ) {
			return resolve( 0 );
		}
		addEventListener( EVENT + name, resolve );
		// Markup can be written by hand, so a name is never allowed to be a path.
		if (
			/^[\w-]+$/.test( name ) &&
			src !== ownAddress &&
			! document.querySelector( `script[src*="${ file }"]` )
		) {
			document.head.append(
				Object.assign( document.createElement( 'script' ), { src } )
			);
		}
	} );
}
