import { OTHER_SCRIPT } from '../scripts';
import { segmentsOf } from './segments';

/** Thai, Lao, Tibetan, Myanmar, Khmer, Chinese and Japanese. */
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u2e80-\ua4cf]/;

/** Brackets, quotes and signs that go with the word after them. */
const OPENING = /[\p{Ps}\p{Pi}\p{Sc}#]/u;

/** Simple scripts need no segmenter, which is slow to start. */
export const graphemes = ( text: string ): string[] =>
	OTHER_SCRIPT.test( text )
		? segmentsOf( text, 'grapheme' ).map( ( { segment } ) => segment )
		: [ ...text ];

/** Where each dictionary word of a text with no spaces starts, with its punctuation. */
function dictionaryStarts( text: string, lang: string ): number[] {
	const starts: number[] = [];
	let opening = 0;
	for ( const { segment, index } of segmentsOf( text, 'word', lang ) ) {
		if ( /[\p{L}\p{N}]/u.test( segment ) ) {
			starts.push( index - opening );
		}
		opening = OPENING.test( segment ) ? opening + segment.length : 0;
	}
	return starts;
}

/** Where words start with no space before them, in scripts that have none. */
export function unspacedWordStarts( text: string, lang: string ): number[] {
	return [ ...text.matchAll( /\S+/g ) ]
		.filter( ( [ chunk ] ) => UNSPACED.test( chunk ) )
		.flatMap( ( { 0: chunk, index } ) =>
			dictionaryStarts( chunk, lang )
				.slice( 1 )
				.map( ( start ) => index + start )
		);
}
