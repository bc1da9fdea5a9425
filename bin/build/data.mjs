import { rmSync } from 'node:fs';
import { basename } from 'node:path';
import glob from 'fast-glob';
import json2php from 'json2php';
import { importSource } from '../lib/import-source.mjs';
import { fromRoot, root, write } from '../lib/paths.mjs';

/** Writes a PHP file that returns some data. */
export function writePhp( path, source, data ) {
	// Through JSON, so that PHP sees what a stored value would hold: no `undefined`.
	const php = json2php( JSON.parse( JSON.stringify( data ) ) );
	write( path, `<?php\n// Generated from ${ source }.\nreturn ${ php };\n` );
}

/** Gives PHP the definitions that are written once, in TypeScript. */
export default async function buildData() {
	rmSync( fromRoot( 'plugin/build/data' ), { recursive: true, force: true } );
	const sources = glob.sync( 'shared-core/src/**/*.data.ts', { cwd: root } );
	for ( const source of sources ) {
		const { default: data } = await importSource( fromRoot( source ) );
		const name = basename( source, '.data.ts' );
		writePhp( fromRoot( `plugin/build/data/${ name }.php` ), source, data );
	}
}
