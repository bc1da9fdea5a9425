import { resolveMarquee, type MarqueeOptions } from '../../schema/marquee';
import { bundledParts } from './parts';
import { playMarquee } from './play';

export type { MarqueeOptions };

/**
 * Moves an element's children along in a seamless band. They stay its children,
 * with copies after them. Returns the function that stops it and leaves the element as it was.
 */
export const marquee = (
	element: HTMLElement,
	options: MarqueeOptions = {}
): ( () => void ) =>
	playMarquee( element, resolveMarquee( options ), bundledParts );
