import { relative } from 'node:path';
import { build } from 'esbuild';
import { gzippedSize } from '../lib/gzipped-size.mjs';
import { root, write } from '../lib/paths.mjs';

export const TARGET = [ 'es2022', 'chrome111', 'firefox115', 'safari16.4' ];

/** Has Chromium compile a script as it downloads, and not function by function on the main thread. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

/** Writes one self-contained script or stylesheet, and prints its gzipped size. */
export async function bundle(
	source,
	outfile,
	{ dev, isFront, isMorph, format = 'iife', ...options }
) {
	const { outputFiles } = await build( {
		entryPoints: [ source ],
		outfile,
		format,
		bundle: true,
		write: false,
		target: TARGET,
		// Every target has them. Lowered to `new RegExp()`, unused ones could not be dropped.
		supported: { 'regexp-unicode-property-escapes': true },
		define: {
			'process.env.NODE_ENV': '"production"',
			// Lets shared code leave out what only the editor and the library use.
			...( isFront && { LETTERPLAY_FRONT: 'true' } ),
			...( isFront && {
				LETTERPLAY_MORPH: isMorph ? 'true' : 'undefined',
			} ),
		},
		...options,
		minify: ! dev,
	} );
	for ( const { path, text } of outputFiles ) {
		const content =
			isFront && path.endsWith( '.js' ) ? COMPILE_HINT + text : text;
		write( path, content );
		const size = String( gzippedSize( content ) ).padStart( 7 );
		console.log( `${ size } B gzipped  ${ relative( root, path ) }` );
	}
}
