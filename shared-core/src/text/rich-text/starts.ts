import { measureText } from '../measure';
import { isElement, languageOf } from '../nodes';
import type { Unit } from '../types';
import { typography } from '../typography';
import { findBoundaries } from '../typography/boundaries';
import { segmentsOf } from '../typography/segments';
import type { Passage } from './passage';

const INVISIBLE = /^[\s\p{Cf}]*$/u;

const PUNCTUATION_ONLY = /^[\s\p{P}]*$/u;

const OPENING_ONLY = /^[\s\p{Ps}\p{Pi}]*$/u;

/** Where the page wraps an element's text; nothing for markup that is not on show. */
function wrapsIn( { root, spans }: Passage ): number[] {
	if ( ! isElement( root ) || ! root.isConnected ) {
		return [];
	}
	return measureText( root, {
		units: [ 'lines' ],
		typography,
	} ).lines.flatMap( ( { node, offset } ) => {
		const span = spans.get( node );
		return span ? span.start + offset : [];
	} );
}

/** Punctuation that stands alone is no word. It goes with the word before, or if it opens, the one after. */
function withoutBarePunctuation( starts: number[], text: string ): number[] {
	const words: number[] = [];
	let opening: number | undefined;
	starts.forEach( ( start, index ) => {
		const word = text.slice( start, starts[ index + 1 ] );
		if ( ! PUNCTUATION_ONLY.test( word ) ) {
			words.push( opening ?? start );
			opening = undefined;
		} else if ( OPENING_ONLY.test( word ) ) {
			opening ??= start;
		}
	} );
	return words;
}

function boundariesOf( passage: Passage, unit: Unit, lang: string ): number[] {
	const { text } = passage;
	if ( unit === 'chars' ) {
		return segmentsOf( text, 'grapheme' ).map( ( { index } ) => index );
	}
	const found = findBoundaries( text, lang, { units: [ unit ] } )[ unit ];
	const wraps = unit === 'lines' ? wrapsIn( passage ) : [];
	return [ ...found, ...wraps ].sort( ( a, b ) => a - b );
}

/** The offset in the passage's text at which each of a unit starts. Spaces are never one. */
export function startsOf( passage: Passage, unit: Unit, lang?: string ) {
	const { root, text } = passage;
	const ownLang = isElement( root ) ? languageOf( root ) : '';
	const starts = boundariesOf( passage, unit, lang ?? ownLang ).filter(
		( start, index, all ) =>
			! INVISIBLE.test( text.slice( start, all[ index + 1 ] ) )
	);
	return unit === 'words' ? withoutBarePunctuation( starts, text ) : starts;
}
