import {
	create,
	slice,
	toHTMLString,
	type RichTextValue,
} from '@wordpress/rich-text';
import { isUnspaced } from './attributes';

/** The HTML of a range of rich text, without the spaces at its ends. */
export function trimmedHtml(
	value: RichTextValue,
	start = 0,
	end = value.text.length
): string {
	const text = value.text.slice( start, end );
	const from = end - text.trimStart().length;
	return toHTMLString( {
		value: slice( value, from, from + text.trim().length ),
	} );
}

function sentenceStarts( text: string ): number[] {
	const segmenter = new Intl.Segmenter( undefined, {
		granularity: 'sentence',
	} );
	return [ ...segmenter.segment( text ) ].map( ( { index } ) => index );
}

/** A word starts after a space, so it keeps its quotes and hyphens; or by dictionary, in a script with no spaces. */
function wordStarts( text: string ): number[] {
	const segmenter = new Intl.Segmenter( undefined, { granularity: 'word' } );
	const starts: number[] = [];
	let afterSpace: number | undefined = 0;
	for ( const { segment, index, isWordLike } of segmenter.segment( text ) ) {
		if ( isWordLike ) {
			if ( afterSpace !== undefined || isUnspaced( segment ) ) {
				starts.push( afterSpace ?? index );
			}
			afterSpace = undefined;
		} else if ( ! segment.trim() ) {
			afterSpace = index + segment.length;
		}
	}
	return starts;
}

/** Cuts a passage into phrases of so many words, or else of a sentence each, keeping its formatting. */
export function cutPassage( html: string, words?: number ): string[] {
	const value = create( { html } );
	const starts = words
		? wordStarts( value.text ).filter( ( _, index ) => index % words === 0 )
		: sentenceStarts( value.text );
	const cuts = [ 0, ...starts.slice( 1 ) ];
	const phrases = cuts
		.map( ( start, index ) =>
			trimmedHtml( value, start, cuts[ index + 1 ] )
		)
		.filter( Boolean );
	return phrases.length ? phrases : [ html ];
}
