import type { RichTextValue } from '@wordpress/rich-text';
import { FORMAT, type FormatAttributes } from './stored';

export type Extent = [ start: number, end: number ];

type MorphFormat = { type: string; attributes?: FormatAttributes };

export const morphAt = (
	{ formats }: RichTextValue,
	index: number
): MorphFormat | undefined =>
	formats[ index ]?.find( ( { type } ) => type === FORMAT );

const WORD_CHARACTER = /[\p{L}\p{M}\p{N}'’-]/u;

/** Grows from a place for as long as the characters on either side pass a test. */
function grow( at: number, belongs: ( index: number ) => boolean ): Extent {
	let [ start, end ] = [ at, at ];
	while ( belongs( start - 1 ) ) {
		start--;
	}
	while ( belongs( end ) ) {
		end++;
	}
	return [ start, end ];
}

/** The first phrase of the morph that has the character at `index`. */
function extentOfMorph( value: RichTextValue, index: number ): Extent {
	const own = JSON.stringify( morphAt( value, index ) );
	return grow(
		index,
		( other ) => !! own && JSON.stringify( morphAt( value, other ) ) === own
	);
}

/** The words to edit: the morph that the selection starts in or touches, else what is selected, else the word at the caret. */
export function extentToEdit( value: RichTextValue ): Extent {
	const { text, start = 0, end = start } = value;
	const touched = start === end ? [ start, start - 1 ] : [ start, end - 1 ];
	const inMorph = touched.find( ( index ) => morphAt( value, index ) );
	if ( inMorph !== undefined ) {
		return extentOfMorph( value, inMorph );
	}
	if ( start === end ) {
		return grow( start, ( index ) =>
			WORD_CHARACTER.test( text[ index ] ?? '' )
		);
	}
	// A double click may select the space after the word too.
	const selected = text.slice( start, end );
	const first = start + selected.length - selected.trimStart().length;
	return [ first, first + selected.trim().length ];
}
