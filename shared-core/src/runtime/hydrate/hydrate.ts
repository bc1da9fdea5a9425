import { allParts } from '../all-parts';
import { mountMarquees } from '../marquee/mount';
import { mountMorphs } from '../morph/mount';
import { hydrateScenes } from '../scene';
import { mountAll } from './mount';

/**
 * Plays the markup that WordPress rendered, in any page, now and as more is
 * added. Returns the function that stops it all.
 */
export function hydrate( root: Document | Element = document ): () => void {
	const stops = [
		hydrateScenes( root ),
		mountAll( root, allParts ),
		mountMorphs( root, allParts ),
		mountMarquees( root, allParts ),
	];
	return () => stops.forEach( ( stop ) => stop() );
}
