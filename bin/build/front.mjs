import { rmSync } from 'node:fs';
import { parse } from 'node:path';
import glob from 'fast-glob';
import { fromRoot, root } from '../lib/paths.mjs';
import { bundle } from './bundle.mjs';

/** The scripts and styles that visitors load. */
export default async function buildFront( { dev } ) {
	rmSync( fromRoot( 'plugin/build/front' ), {
		recursive: true,
		force: true,
	} );
	const sources = glob.sync(
		[ 'shared-core/src/entries/*.{ts,css}', 'blocks/*/view.{ts,css}' ],
		{ cwd: root, ignore: [ '**/*.{test,d}.ts' ] }
	);
	for ( const source of sources.sort() ) {
		const { dir, name, ext } = parse( source );
		const handle = dir.startsWith( 'blocks/' ) ? parse( dir ).base : name;
		const file = handle + ext.replace( '.ts', '.js' );
		await bundle(
			fromRoot( source ),
			fromRoot( 'plugin/build/front', file ),
			{ dev, isFront: true, isMorph: handle.startsWith( 'letter-morph' ) }
		);
	}
}
