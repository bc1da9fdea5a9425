/* eslint-disable no-bitwise -- Units are flags. */
import { WORD } from '../model';
import { OTHER_SCRIPT } from '../plain';

/** Thai, Lao, Tibetan, Myanmar, Khmer, Chinese and Japanese. */
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u2e80-\ua4cf]/;

/** Segments text by an element's language. A malformed `lang` counts as none. */
export const segmenter = (
	element: Element,
	granularity: Intl.SegmenterOptions[ 'granularity' ]
) =>
	new Intl.Segmenter(
		element
			.closest( '[lang]' )
			?.getAttribute( 'lang' )
			?.match( /^[a-z]{2,3}/ )?.[ 0 ],
		{ granularity }
	);

let clusters: Intl.Segmenter | undefined;

/** Simple scripts need no segmenter, which is slow to start. */
export const graphemes = ( text: string ): string[] =>
	OTHER_SCRIPT.test( text )
		? Array.from(
				( clusters ??= new Intl.Segmenter() ).segment( text ),
				( part ) => part.segment
			)
		: [ ...text ];

/** Finds dictionary words in scripts that have no spaces, each with its punctuation. */
export function markUnspacedWords(
	host: Element,
	text: string,
	marks: Uint8Array
) {
	if ( ! UNSPACED.test( text ) ) {
		return;
	}
	const dictionary = segmenter( host, 'word' );
	for ( const { 0: chunk, index } of text.matchAll( /\S+/g ) ) {
		let seen = false;
		let opening = 0;
		for ( const part of UNSPACED.test( chunk )
			? dictionary.segment( chunk )
			: [] ) {
			if ( /[\p{L}\p{N}]/u.test( part.segment ) ) {
				marks[ index + part.index - opening ] |= seen ? WORD : 0;
				seen = true;
			}
			opening = /[\p{Ps}\p{Pi}\p{Sc}#]/u.test( part.segment )
				? opening + part.segment.length
				: 0;
		}
	}
}
