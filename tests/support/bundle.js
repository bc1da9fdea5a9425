const { resolve } = require( 'node:path' );
const { buildSync } = require( 'esbuild' );

const { seeIntoDrawings } = require( './drawings' );

const root = resolve( __dirname, '../..' );
const bundles = new Map();

/**
 * Bundles a source file as a classic script.
 *
 * @param {string} path       From the repository's root, or absolute.
 * @param {string} globalName The window property that gets the file's exports.
 */
function bundle( path, globalName = 'lib' ) {
	const key = `${ globalName } ${ path }`;
	if ( ! bundles.has( key ) ) {
		const { outputFiles } = buildSync( {
			entryPoints: [ resolve( root, path ) ],
			globalName,
			bundle: true,
			write: false,
			jsx: 'automatic',
			define: { 'process.env.NODE_ENV': '"development"' },
		} );
		bundles.set( key, outputFiles[ 0 ].text );
	}
	return bundles.get( key );
}

/** Runs a source file in a page. Takes the same arguments as `bundle`. */
const addBundle = ( page, path, globalName ) =>
	page.addScriptTag( {
		content: `( ${ seeIntoDrawings } )();${ bundle( path, globalName ) }`,
	} );

module.exports = { bundle, addBundle };
