import {
	insert,
	slice,
	toHTMLString,
	type RichTextValue,
} from '@wordpress/rich-text';
import type { MorphAttributes } from '../attributes';
import type { Extent } from './extent';
import type { InlineMorph } from './stored';

/** An inline morph and the text around it, as a Letter Morph would hold them, spaces included. */
export function sentenceParts(
	value: RichTextValue,
	[ start, end ]: Extent,
	{ others, options }: InlineMorph
): MorphAttributes {
	const htmlOf = ( part: RichTextValue ) => toHTMLString( { value: part } );
	const first = slice( value, start, end );
	// The formatting that the whole first phrase has goes for the others too.
	const shared = ( first.formats[ 0 ] ?? [] ).filter( ( { type } ) =>
		[ ...first.formats ].every( ( formats ) =>
			formats?.some( ( format ) => format.type === type )
		)
	);
	const formatted = ( text: string ) => ( {
		...insert( first, text, 0, first.text.length ),
		formats: Array( text.length ).fill( shared ),
	} );
	return {
		before: htmlOf( slice( value, 0, start ) ),
		phrases: [ first, ...others.map( formatted ) ].map( htmlOf ),
		after: htmlOf( slice( value, end, value.text.length ) ),
		level: 0,
		options,
	};
}
