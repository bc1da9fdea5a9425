import { watchElements } from '../../shared-core/src/hydrate/watch';
import {
	hydrateMorph,
	MORPH_ATTRIBUTE,
} from '../../shared-core/src/morph/hydrate';

const start = () => watchElements( document, MORPH_ATTRIBUTE, hydrateMorph );

// An optimiser may run this early, when a block's phrases are only half parsed.
if ( document.readyState === 'loading' ) {
	document.addEventListener( 'DOMContentLoaded', start );
} else {
	start();
}
