import { allFeatures } from '../../features/all';
import { hydrateMorph, MORPH_ATTRIBUTE } from '../morph';
import { mountAll } from './mount';
import { watchElements } from './watch';

/**
 * Plays the markup that WordPress rendered, in any page, now and as more is
 * added. Returns the function that stops it all.
 */
export function hydrate( root: Document | Element = document ): () => void {
	const stops = [
		mountAll( root, allFeatures ),
		watchElements( root, MORPH_ATTRIBUTE, hydrateMorph ),
	];
	return () => stops.forEach( ( stop ) => stop() );
}
