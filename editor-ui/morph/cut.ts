import { slice, toHTMLString, type RichTextValue } from '@wordpress/rich-text';
import { chunk } from '../../shared-core/src/text/rich-text';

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

/** Cuts a passage into phrases of so many words, or else of a sentence each, keeping its formatting. */
export function cutPassage( html: string, words?: number ): string[] {
	const phrases = words
		? chunk( html, words )
		: chunk( html, 1, { unit: 'sentences' } );
	return phrases.length > 0 ? phrases : [ html ];
}
