import { LINE, SENTENCE, WORD, type Job } from './model';

/** Segments text by an element's language. A malformed `lang` counts as none. */
export const segmenter = (
	element: Element,
	granularity: Intl.SegmenterOptions[ 'granularity' ]
) =>
	new Intl.Segmenter(
		element.closest< HTMLElement >( '[lang]' )?.lang?.match( /^[a-z]{2,3}/ )?.[ 0 ],
		{ granularity }
	);

export type Source = Pick< Job, 'host' | 'text' | 'marks' | 'options' >;

/** Marks where the words, the hard lines and the sentences of the text begin. */
export function markBoundaries( { host, text, marks, options }: Source ) {
	const markAfter = ( pattern: string | RegExp, flags: number ) =>
		text.replaceAll( pattern, ( found, ...rest ) => {
			// The offset comes after however many groups the pattern has.
			marks[ rest.find( ( value ) => value === +value ) + found.length ] |= flags;
			return '';
		} );
	// A no-break space keeps its neighbours in one word.
	markAfter( options.delimiter || /[^\S\xa0\u202f]+/g, WORD );
	markAfter( '\n', WORD | LINE );
	if ( options.units.includes( 'sentences' ) ) {
		for ( const { index } of segmenter( host, 'sentence' ).segment( text ) ) {
			marks[ index ] |= SENTENCE;
		}
	}
}
