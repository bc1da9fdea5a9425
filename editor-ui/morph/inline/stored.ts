/*
 * An inline morph is saved as a span around its first phrase, with the rest in its attributes.
 * So with the plugin off, and in excerpts and feeds, only the first is there to read.
 * plugin/includes/inline-morph/stored.php reads the same.
 */
import { asRecord, type Stored } from '../../stored/record';

export const FORMAT = 'letterplay/morph';
export const CLASS_NAME = 'letterplay-morph';

export interface InlineMorph {
	/** The phrases after the first, as text. */
	others: string[];
	options?: Stored;
}

export type FormatAttributes = { phrases?: string; options?: string };

export const ATTRIBUTES = { phrases: 'data-phrases', options: 'data-options' };

/** What would be read as a separator, a tag, a shortcode, an entity or an escape. All else stays legible to a translator. */
const UNSAFE = /[|<>[\]]|&(?=\S)|%(?=[\dA-F]{2})/g;
const ESCAPED = /%(?:2[56]|3[CE]|5[BD]|7C)/g;

function parseOptions( json = '{}' ): Stored {
	try {
		return asRecord( JSON.parse( json ) );
	} catch {
		return {};
	}
}

export const withoutBlanks = ( phrases: string[] ): string[] =>
	phrases.map( ( phrase ) => phrase.trim() ).filter( Boolean );

export const readMorph = ( {
	phrases = '',
	options,
}: FormatAttributes ): InlineMorph => ( {
	others: withoutBlanks( phrases.split( '|' ) ).map( ( phrase ) =>
		phrase.replace( ESCAPED, decodeURIComponent )
	),
	options: parseOptions( options ),
} );

export function writeMorph( {
	others,
	options = {},
}: InlineMorph ): FormatAttributes {
	const phrases = withoutBlanks( others )
		.map( ( phrase ) => phrase.replace( UNSAFE, encodeURIComponent ) )
		.join( ' | ' );
	return Object.keys( options ).length > 0
		? { phrases, options: JSON.stringify( options ) }
		: { phrases };
}
