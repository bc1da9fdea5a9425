/* `Intl.Segmenter`, with rougher rules for a browser that lacks it, as Firefox did before 125. */

type Granularity = 'grapheme' | 'word' | 'sentence';

interface Segment {
	segment: string;
	index: number;
}

const ROUGH_RULES: Record< Granularity, RegExp > = {
	// A flag, or anything with its marks, skin tones and tags, and what a joiner or a virama ties to it.
	grapheme:
		/\p{RI}{2}|.(?:(?<=[\u200d\u094d\u09cd\u0acd\u0b4d\u0c4d\u0d4d\u1039\u17d2])\S|[\p{M}\p{EMod}\u200c\u200d\u0e33\u0eb3\u1160-\u11ff\u{e0020}-\u{e007f}])*/gsu,
	// With no dictionary, a run of letters stays one word.
	word: /[\p{L}\p{N}\p{M}]+|./gsu,
	sentence:
		/.*?(?:[.!?…؟।][\p{Pe}\p{Pf}"']*\s+(?![\s\p{Ll}])|[。！？]+[\p{Pe}\p{Pf}]*\s*|\n|$)/gsu,
};

/** By granularity and language, since they are slow to start. */
const segmenters: Record< string, Intl.Segmenter > = {};

/** Cuts text by the rules of a language. A malformed one counts as none. */
export function segmentsOf(
	text: string,
	granularity: Granularity,
	lang = ''
): Segment[] {
	if ( ! Intl.Segmenter ) {
		return [ ...text.matchAll( ROUGH_RULES[ granularity ] ) ]
			.map( ( { 0: segment, index } ) => ( { segment, index } ) )
			.filter( ( { segment } ) => segment !== '' );
	}
	const locale = /^[a-z]{2,3}/.exec( lang )?.[ 0 ];
	const key = `${ granularity } ${ locale }`;
	segmenters[ key ] ??= new Intl.Segmenter( locale, { granularity } );
	return [ ...segmenters[ key ].segment( text ) ];
}
