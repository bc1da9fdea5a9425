import { watchElements } from '../hydrate/watch';
import { COPY } from './copies';
import { playMarquee } from './play';

const ATTRIBUTE = 'data-letterplay-marquee';

/** Plays the marquees that WordPress rendered, now and as they are added. Returns the function that stops them. */
export const mountMarquees = ( root: Document | Element ): ( () => void ) =>
	watchElements( root, ATTRIBUTE, ( element ) => {
		// A carousel may have cloned one that was moving.
		element
			.querySelectorAll( `:scope > [${ COPY }]` )
			.forEach( ( copy ) => copy.remove() );
		return playMarquee(
			element,
			JSON.parse( element.getAttribute( ATTRIBUTE ) as string )
		);
	} );
