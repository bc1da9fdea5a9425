import { relative } from 'node:path';
import { build } from 'esbuild';
import { gzippedSize } from '../lib/gzipped-size.mjs';
import { root, write } from '../lib/paths.mjs';
import { proofAgainstMinifiers } from './proof-against-minifiers.mjs';

/** The oldest browsers, as docs/animations.md names them. Staggers need `linear()`. */
export const TARGET = [ 'es2022', 'chrome113', 'firefox115', 'safari17.2' ];

/** Has Chromium compile a script as it downloads, and not function by function on the main thread. */
export const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

/** Writes one self-contained script or stylesheet, and prints its gzipped size. `input` is esbuild's `entryPoints` or `stdin`. */
export async function bundle( input, outfile, { dev, ...options } ) {
	const { outputFiles } = await build( {
		...input,
		outfile,
		format: 'iife',
		bundle: true,
		write: false,
		minify: ! dev,
		target: TARGET,
		supported: {
			// Every target has them. Lowered to `new RegExp()`, unused ones could not be dropped.
			'regexp-unicode-property-escapes': true,
			// An optimiser's minifier takes the inside of a nested one for code.
			'template-literal': false,
		},
		define: { 'process.env.NODE_ENV': '"production"' },
		...options,
	} );
	for ( const { path, text: built } of outputFiles ) {
		const text = path.endsWith( '.js' )
			? proofAgainstMinifiers( built )
			: built;
		write( path, text );
		const size = String( gzippedSize( text ) ).padStart( 7 );
		console.log( `${ size } B gzipped  ${ relative( root, path ) }` );
	}
}
