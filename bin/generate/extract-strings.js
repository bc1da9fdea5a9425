const LITERAL = /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`/gs;

// The linters see to it that every call has literal text and ends with our domain.
const COMMENT_OR_CALL = new RegExp(
	[
		String.raw`/\*\s*(?<block>translators:.*?)\s*\*/`,
		String.raw`//\s*(?<line>translators:[^\n]*)`,
		String.raw`\b(?:esc_html|esc_attr)?_(?<kind>_|e|x|ex|n|nx)(?:_noop)?\(\s*(?<args>(?=['"\`])(?:${ LITERAL.source }|[^'"\`;])*?),\s*'letterplay'\s*\)`,
	].join( '|' ),
	'gs'
);

function unquote( literal, isPhp ) {
	const text = literal.slice( 1, -1 );
	if ( isPhp && literal[ 0 ] === "'" ) {
		return text.replace( /\\([\\'])/g, '$1' );
	}
	return text.replace(
		/\\(?:u\{(\w+)\}|u(\w{4})|(.))/g,
		( _, long, short, character ) =>
			character
				? ( { n: '\n', t: '\t' }[ character ] ?? character )
				: String.fromCodePoint( parseInt( long ?? short, 16 ) )
	);
}

/** The string arguments of a call, with `'a' + 'b'` read as one. */
function stringsIn( args, isPhp ) {
	const joined = new RegExp(
		`(?:${ LITERAL.source })(?:\\s*\\+\\s*(?:${ LITERAL.source }))*`,
		'gs'
	);
	return args.match( joined ).map( ( sum ) =>
		sum
			.match( LITERAL )
			.map( ( literal ) => unquote( literal, isPhp ) )
			.join( '' )
	);
}

/** Finds `{ text, plural, context, comment }` for each gettext call in PHP or TypeScript. */
function extractStrings( code, isPhp ) {
	const found = [];
	let comment;
	for ( const { groups } of code.matchAll( COMMENT_OR_CALL ) ) {
		if ( ! groups.kind ) {
			comment = ( groups.block ?? groups.line ).replace(
				/\s*\n\s*\*?\s*/g,
				' '
			);
			continue;
		}
		const strings = stringsIn( groups.args, isPhp );
		found.push( {
			text: strings[ 0 ],
			plural: groups.kind.startsWith( 'n' ) ? strings[ 1 ] : undefined,
			context: groups.kind.endsWith( 'x' ) ? strings.at( -1 ) : undefined,
			comment,
		} );
		comment = undefined;
	}
	return found;
}

module.exports = { extractStrings };
