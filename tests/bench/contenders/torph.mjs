import { TextMorph } from 'torph';

/** Shows the first phrase, and gives the function that morphs to another. */
export function morph( element, phrases, duration ) {
	const text = new TextMorph( { element, duration } );
	text.update( phrases[ 0 ] );
	return ( index ) => text.update( phrases[ index ] );
}
