import type { CutOptions, Unit } from './types';

export const CHAR = 1;
export const WORD = 2;
export const LINE = 4;
export const SENTENCE = 8;

/** Each unit's flag is 1 shifted by its index. */
export const UNITS: Unit[] = [ 'chars', 'words', 'lines', 'sentences' ];

/** Chinese, Japanese and Korean, with their punctuation. */
const IDEOGRAPHIC = /[\u2e80-\ua4cf\uac00-\ufaff\uff00-\uffef]/;

/** Thai, Lao, Tibetan, Myanmar, Khmer, Chinese and Japanese. */
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u2e80-\ua4cf]/;

const segmenters: Record< string, Intl.Segmenter > = {};

function segment(
	text: string,
	granularity: Intl.SegmenterOptions[ 'granularity' ],
	lang?: string
): Intl.SegmentData[] {
	try {
		return [
			...( segmenters[ `${ granularity }${ lang }` ] ??=
				new Intl.Segmenter( lang, { granularity } ) ).segment( text ),
		];
	} catch ( error ) {
		// An empty or malformed `lang` is the page's fault, not a reason to stop.
		if ( lang === undefined ) {
			throw error;
		}
		return segment( text, granularity );
	}
}

/** Plain Latin text needs no segmenter, which is slow to start. */
export const graphemes = ( text: string ): string[] =>
	/[^ -\u02ff\u2010-\u2027]/.test( text )
		? segment( text, 'grapheme' ).map( ( part ) => part.segment )
		: [ ...text ];

/** Flags, at each offset of the text, the words and sentences that begin there. */
export function findBoundaries(
	text: string,
	lang: string,
	{ units, delimiter }: CutOptions
): Uint8Array {
	const marks = new Uint8Array( text.length + 1 );

	for ( const { index } of text.matchAll( /\n/g ) ) {
		marks[ index ] = WORD | LINE;
	}
	if ( delimiter ) {
		const pattern =
			typeof delimiter === 'string'
				? RegExp( delimiter.replace( /\W/g, '\\$&' ), 'g' )
				: RegExp(
						delimiter,
						delimiter.flags.replace( /[gy]/g, '' ) + 'g'
					);
		for ( const match of text.matchAll( pattern ) ) {
			marks[ match.index + match[ 0 ].length ] |= WORD;
		}
	} else {
		// A no-break space keeps its neighbours in one word.
		for ( const { 0: chunk, index } of text.matchAll(
			/[\S\xa0\u202f]+/g
		) ) {
			marks[ index ] |= WORD;
			if ( UNSPACED.test( chunk ) ) {
				let seen = false;
				let opening = 0;
				for ( const part of segment( chunk, 'word', lang ) ) {
					if ( part.isWordLike ) {
						marks[ index + part.index - opening ] |= seen
							? WORD
							: 0;
						seen = true;
					}
					opening = /[\p{Ps}\p{Pi}]/u.test( part.segment )
						? opening + part.segment.length
						: 0;
				}
			}
		}
	}
	if ( units.includes( 'sentences' ) ) {
		for ( const { index } of segment( text, 'sentence', lang ) ) {
			marks[ index ] |= SENTENCE;
		}
	}
	return marks;
}
