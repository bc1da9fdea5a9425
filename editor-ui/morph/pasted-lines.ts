import { create, type RichTextValue } from '@wordpress/rich-text';
import { trimmedHtml } from './cut';

const LINE = /[^\r\n\v\f\u0085\u2028\u2029]+/g;
const BULLET = /^\s*(?:[•◦▪▫‣⁃·●○■□・\uf0b7]|(?:[-*+–—]|\d{1,3}[.)])(?=\s|$))/;

function linesOf( value: RichTextValue ): string[] {
	return [ ...value.text.matchAll( LINE ) ]
		.map( ( { 0: line, index } ) =>
			trimmedHtml(
				value,
				index + ( BULLET.exec( line )?.[ 0 ].length ?? 0 ),
				index + line.length
			)
		)
		.filter( Boolean );
}

/**
 * The lines of a paste, without blank ones and bullets. The formatted version
 * is used unless it has lost line ends, as preformatted text does.
 */
export function pastedLines( text: string, html: string ): string[] {
	const plain = linesOf( create( { text } ) );
	const formatted = linesOf( create( { html } ) );
	return formatted.length > 1 ? formatted : plain;
}
