import { cpSync, rmSync } from 'node:fs';
import { transform } from 'esbuild';
import glob from 'fast-glob';
import { compile } from 'sass';
import { fromRoot, root, write } from '../lib/paths.mjs';
import { TARGET } from './bundle.mjs';

/** Each block's metadata, and the stylesheets that it names. */
export default async function buildBlocks() {
	rmSync( fromRoot( 'plugin/build/blocks' ), {
		recursive: true,
		force: true,
	} );
	for ( const source of glob.sync( 'blocks/*/block.json', { cwd: root } ) ) {
		cpSync( fromRoot( source ), fromRoot( 'plugin/build', source ) );
	}
	const sheets = glob.sync( 'blocks/*/{style,canvas}.scss', { cwd: root } );
	for ( const source of sheets ) {
		const { code } = await transform( compile( fromRoot( source ) ).css, {
			loader: 'css',
			minify: true,
			target: TARGET,
		} );
		write(
			fromRoot( 'plugin/build', source.replace( /scss$/, 'css' ) ),
			code
		);
	}
}
