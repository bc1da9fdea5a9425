import type { DrawnLetter } from './draw-letters';

/** The plan's extra letters still point at the nodes of their models. */
export function drawTwins( letters: DrawnLetter[] ) {
	for ( const letter of letters.filter( ( { extra } ) => extra ) ) {
		const hasGlyphs = letter.text !== '';
		const twin = letter.node.cloneNode( hasGlyphs ) as HTMLElement;
		letter.node.after( twin );
		letter.node = twin;
	}
}
