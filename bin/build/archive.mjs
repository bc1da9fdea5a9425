import { readFileSync } from 'node:fs';
import AdmZip from 'adm-zip';
import glob from 'fast-glob';
import { fromRoot } from '../lib/paths.mjs';

// Packages whose code is in the built files. Their licences ask to travel with it.
const BUNDLED = { Lenis: 'lenis/LICENSE', Motion: 'motion/LICENSE.md' };

/** The installable plugin, from the last build. */
export function pluginArchive() {
	const zip = new AdmZip();
	const add = ( name, content ) =>
		zip.addFile( `letterplay/${ name }`, Buffer.from( content ) );

	for ( const file of glob.sync( '**', { cwd: fromRoot( 'plugin' ) } ) ) {
		add( file, readFileSync( fromRoot( 'plugin', file ) ) );
	}
	add( 'LICENSE', readFileSync( fromRoot( 'LICENSE' ) ) );
	add(
		'third-party-licenses.txt',
		Object.entries( BUNDLED )
			.map(
				( [ name, file ] ) =>
					`${ name }\n\n${ readFileSync( fromRoot( 'node_modules', file ) ) }`
			)
			.join( '\n\n' )
	);
	return zip.toBuffer();
}
