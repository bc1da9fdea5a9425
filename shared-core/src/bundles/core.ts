import { mountAll } from '../hydrate/mount';
import { FEATURE_EVENT, sharedFeatures } from '../hydrate/registry';

const features = sharedFeatures();
const loading: Record< string, Promise< unknown > > = {};
const ownAddress =
	( document.currentScript as HTMLScriptElement | null )?.src ?? '';

function load( name: string ): Promise< unknown > {
	// A block that arrives by "load more" may need what the page did not. Markup
	// can be written by hand, so a name is never allowed to be a path.
	const src = ownAddress.replace( '/core.js', `/${ name }.js` );
	if (
		/^\w+$/.test( name ) &&
		src !== ownAddress &&
		! document.querySelector( `script[src*="front/${ name }.js"]` )
	) {
		document.head.append(
			Object.assign( document.createElement( 'script' ), { src } )
		);
	}
	return new Promise( ( resolve ) =>
		addEventListener( FEATURE_EVENT + name, resolve )
	);
}

const run = () =>
	mountAll( document, features, ( names ) =>
		Promise.all(
			names.map(
				( name ) =>
					features[ name ] ?? ( loading[ name ] ??= load( name ) )
			)
		)
	);

// An optimiser may move this script to the head, where blocks are still half parsed.
if ( document.readyState === 'loading' ) {
	addEventListener( 'DOMContentLoaded', run );
} else {
	run();
}
