/**
 * kses rewrites `&`, `<` and `>` in an Author's block comments, and WordPress 6.8
 * breaks a comment whose string ends in a backslash. Both leave entities alone.
 */
import { asRecord, type Stored } from './record';

const TEXT_OPTIONS = [ 'delimiter', 'characters' ];

function mapText(
	options: unknown,
	convert: ( text: string ) => string
): Stored {
	const mapped = { ...asRecord( options ) };
	for ( const name of TEXT_OPTIONS ) {
		const text = mapped[ name ];
		if ( typeof text === 'string' ) {
			mapped[ name ] = convert( text );
		}
	}
	return mapped;
}

export const encodeText = ( options: unknown ) =>
	mapText( options, ( text ) =>
		text
			.replaceAll( '&', '&amp;' )
			.replaceAll( '<', '&lt;' )
			.replaceAll( '>', '&gt;' )
			.replaceAll( '\\', '&#092;' )
	);

export const decodeText = ( options: unknown ) =>
	mapText( options, ( text ) =>
		text
			.replaceAll( '&lt;', '<' )
			.replaceAll( '&gt;', '>' )
			.replaceAll( '&#092;', '\\' )
			.replaceAll( '&amp;', '&' )
	);
