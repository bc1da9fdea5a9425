import { graphemes } from '../../shared-core/src/split/segment';

const ROOM = 8;

/** As much of a text as fits a tile: its first words, or else its first letters. */
export function sampleOf( text: string ): string {
	const letters = graphemes( text.slice( 0, 200 ) );
	if ( letters.length <= ROOM ) {
		return text;
	}
	const wordEnd = letters.lastIndexOf( ' ', ROOM );
	return letters.slice( 0, wordEnd > 2 ? wordEnd : ROOM - 2 ).join( '' );
}
