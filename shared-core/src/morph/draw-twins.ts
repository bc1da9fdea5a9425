import type { DrawnLetter } from './draw-letters';

/** The plan's extra letters still point at the nodes of their models. */
export function drawTwins( letters: DrawnLetter[] ) {
	for ( const letter of letters.filter( ( { extra_ } ) => extra_ ) ) {
		const twin = letter.node_.cloneNode( !! letter.text_ ) as HTMLElement;
		letter.node_.after( twin );
		letter.node_ = twin;
	}
}
