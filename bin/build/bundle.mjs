import { relative } from 'node:path';
import { build } from 'esbuild';
import { gzippedSize } from '../lib/gzipped-size.mjs';
import { root, write } from '../lib/paths.mjs';

export const TARGET = [ 'es2022', 'chrome111', 'firefox115', 'safari16.4' ];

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
		// Every target has them. Lowered to `new RegExp()`, unused ones could not be dropped.
		supported: { 'regexp-unicode-property-escapes': true },
		define: { 'process.env.NODE_ENV': '"production"' },
		...options,
	} );
	for ( const { path, text } of outputFiles ) {
		write( path, text );
		const size = String( gzippedSize( text ) ).padStart( 7 );
		console.log( `${ size } B gzipped  ${ relative( root, path ) }` );
	}
}
