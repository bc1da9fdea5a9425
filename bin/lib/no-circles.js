// An ESLint rule. `import/no-cycle` would do, but it passes over imports of types.
const { existsSync, readFileSync } = require( 'node:fs' );
const { dirname, relative, resolve } = require( 'node:path' );

const RELATIVE_IMPORT = /(?:from|import) '(\.[^']*)'/g;

const fileOf = ( importer, specifier ) =>
	[ '.ts', '/index.ts' ]
		.map( ( ending ) => resolve( dirname( importer ), specifier ) + ending )
		.find( existsSync );

const importsOf = ( file ) =>
	[ ...readFileSync( file, 'utf8' ).matchAll( RELATIVE_IMPORT ) ]
		.map( ( [ , specifier ] ) => fileOf( file, specifier ) )
		.filter( Boolean );

/** A chain of imports from one file to another, if there is one. */
function chainBetween( from, to, visited = new Set() ) {
	if ( from === to ) {
		return [ to ];
	}
	visited.add( from );
	for ( const next of importsOf( from ) ) {
		const rest = ! visited.has( next ) && chainBetween( next, to, visited );
		if ( rest ) {
			return [ from, ...rest ];
		}
	}
}

module.exports = {
	create( context ) {
		const { filename, cwd } = context;
		const check = ( node ) => {
			const specifier = node.source?.value;
			const file =
				specifier?.startsWith( '.' ) && fileOf( filename, specifier );
			const chain = file && chainBetween( file, filename );
			if ( chain ) {
				const names = chain.map( ( path ) => relative( cwd, path ) );
				context.report( {
					node,
					message: `This import makes a circle: ${ names.join( ' → ' ) }`,
				} );
			}
		};
		return {
			ImportDeclaration: check,
			ExportNamedDeclaration: check,
			ExportAllDeclaration: check,
		};
	},
};
