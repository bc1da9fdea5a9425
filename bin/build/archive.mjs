import { readFileSync } from 'node:fs';
import AdmZip from 'adm-zip';
import glob from 'fast-glob';
import { fromRoot, root } from '../lib/paths.mjs';

// Packages whose code is in the built files. Their licences ask to travel with it.
const BUNDLED = {
	'@wordpress/icons': '@wordpress/icons/LICENSE.md',
	Lenis: 'lenis/LICENSE',
	Motion: 'motion/LICENSE.md',
};

// All that `npm ci && npm run build` reads.
const SOURCE = [
	'{shared-core/src,editor-ui,blocks,bin/build,bin/lib}/**',
	'shared-core/{package,tsconfig.build}.json',
	'bin/{build,prepare}.mjs',
	'{package,package-lock,tsconfig}.json',
	'webpack.config.js',
	'LICENSE',
];

const HOW_TO_BUILD = `This is the source of the scripts and styles in ../build. The plugin does not load it.

To build them, with Node 20.19 or later:

	npm ci --legacy-peer-deps
	npm run build

They land in plugin/build here. Put that folder in the place of ../build.
`;

/** The installable plugin, from the last build. The plugin directory asks for readable source beside what is minified. */
export function pluginArchive() {
	const zip = new AdmZip();
	const add = ( name, content ) =>
		zip.addFile( `letterplay/${ name }`, Buffer.from( content ) );

	for ( const file of glob.sync( '**', { cwd: fromRoot( 'plugin' ) } ) ) {
		add( file, readFileSync( fromRoot( 'plugin', file ) ) );
	}
	for ( const file of glob.sync( SOURCE, {
		cwd: root,
		ignore: [ '**/*.test.*' ],
	} ) ) {
		add( `source/${ file }`, readFileSync( fromRoot( file ) ) );
	}
	add( 'source/README.txt', HOW_TO_BUILD );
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
