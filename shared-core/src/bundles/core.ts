import { mountAll } from '../hydrate/mount';
import { loadFeature, ownAddress, sharedFeatures } from '../hydrate/registry';

const address = ownAddress();
const run = () =>
	mountAll( document, sharedFeatures(), ( name ) =>
		loadFeature( name, address )
	);

// An optimiser may move this script to the head, where blocks are still half parsed.
if ( document.readyState === 'loading' ) {
	addEventListener( 'DOMContentLoaded', run );
} else {
	run();
}
