import { parse, tokTypes } from 'acorn';

/** After these, every minifier takes a slash for the start of a regular expression. */
const PLAIN_LEADS = [ '(', ',', '=', ':' ];

/** What would pass for the start of a string or a comment, or for the expression's end. */
const MISLEADING = [ '"', "'", '`', '/', ' ' ];

const spellOut = ( pattern ) =>
	pattern.replace( /\\?./gs, ( atom ) =>
		MISLEADING.includes( atom.at( -1 ) )
			? `\\x${ atom.at( -1 ).charCodeAt( 0 ).toString( 16 ) }`
			: atom
	);

/**
 * Optimiser plugins minify scripts again, with tools that guess where a regular
 * expression or a template starts. This leaves them nothing to guess.
 */
export function proofAgainstMinifiers( code ) {
	const tokens = [];
	parse( code, {
		ecmaVersion: 'latest',
		sourceType: 'module',
		onToken: tokens,
	} );

	let result = '';
	let copied = 0;
	tokens.forEach( ( { type, value, start, end }, index ) => {
		const before = tokens[ index - 1 ]?.type;
		const isAmbiguous =
			type === tokTypes.backQuote ||
			( type === tokTypes.slash && before === tokTypes.incDec );
		if ( isAmbiguous ) {
			throw new Error(
				`A minifier would misread: ${ code.slice( Math.max( 0, start - 40 ), end + 40 ) }`
			);
		}
		if ( type === tokTypes.regexp ) {
			const literal = `/${ spellOut( value.pattern ) }/${ value.flags }`;
			result += code.slice( copied, start );
			result += PLAIN_LEADS.includes( before?.label )
				? literal
				: `(${ literal })`;
			copied = end;
		}
	} );
	return result + code.slice( copied );
}
