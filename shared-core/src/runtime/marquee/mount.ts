import { watchElements } from '../hydrate/watch';
import type { PartSource } from '../parts';
import { playMarquee } from './play';

const ATTRIBUTE = 'data-letterplay-marquee';

/** Plays the marquees that WordPress rendered, now and as they are added. Returns the function that stops them. */
export const mountMarquees = (
	root: Document | Element,
	source: PartSource
): ( () => void ) =>
	watchElements( root, ATTRIBUTE, ( element ) =>
		playMarquee(
			element,
			JSON.parse( element.getAttribute( ATTRIBUTE ) as string ),
			source
		)
	);
