import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { build } from 'esbuild';
import glob from 'fast-glob';
import { fromRoot, write } from '../lib/paths.mjs';
import { run } from '../lib/run.mjs';
import { bundle, COMPILE_HINT, TARGET } from './bundle.mjs';

const source = ( path = '' ) => fromRoot( 'shared-core/src', path );
const dist = ( path = '' ) => fromRoot( 'shared-core/dist', path );

/** Node resolves neither `./folder` nor `./file`, so imports get their full name. */
function completeImports( path ) {
	const code = readFileSync( path, 'utf8' ).replace(
		/((?:from |import |import\()["'])(\.\.?(?:\/[^"']*)?)(?=["'])/g,
		( _, lead, specifier ) => {
			const target = resolve( dirname( path ), specifier );
			const isFile = [ '.js', '.d.ts' ].some( ( extension ) =>
				existsSync( target + extension )
			);
			return `${ lead }${ specifier }${ isFile ? '' : '/index' }.js`;
		}
	);
	write( path, code );
}

/** One module for each source file, so that a bundler can drop whole files. */
async function buildModules( entryPoints ) {
	const options = {
		absWorkingDir: source(),
		outbase: source(),
		outdir: dist(),
		format: 'esm',
		target: TARGET,
	};
	const { metafile } = await build( {
		...options,
		entryPoints,
		bundle: true,
		packages: 'external',
		metafile: true,
		write: false,
	} );
	await build( { ...options, entryPoints: Object.keys( metafile.inputs ) } );
}

/** The `@letterplay/core` package, and the same code as a script module for themes. */
export default async function buildLibrary( { dev } ) {
	rmSync( dist(), { recursive: true, force: true } );
	await buildModules(
		[ 'index.ts', 'react/index.ts', 'lazy.ts', 'smooth-scroll.ts' ].map(
			source
		)
	);
	if ( ! dev ) {
		run( 'tsc', [ '--project', 'shared-core/tsconfig.build.json' ] );
	}
	glob.sync( '**/*.{js,d.ts}', { cwd: dist(), absolute: true } ).forEach(
		completeImports
	);
	cpSync( fromRoot( 'LICENSE' ), dist( 'LICENSE' ) );
	const library = { entryPoints: [ source( 'index.ts' ) ] };
	await bundle( library, dist( 'letterplay.global.js' ), {
		dev,
		globalName: 'Letterplay',
		banner: { js: COMPILE_HINT },
		// The `var` alone is not global if an optimiser wraps the script in a function.
		footer: { js: 'window.Letterplay = Letterplay;' },
	} );
	await bundle( library, fromRoot( 'plugin/build/module/core.js' ), {
		dev,
		format: 'esm',
	} );
}
