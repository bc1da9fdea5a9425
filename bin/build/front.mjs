import { createHash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import { parse } from 'node:path';
import glob from 'fast-glob';
import { importSource } from '../lib/import-source.mjs';
import { fromRoot, root } from '../lib/paths.mjs';
import { bundle, COMPILE_HINT } from './bundle.mjs';
import { writePhp } from './data.mjs';
import { driverEntry, driverNames } from './drivers.mjs';

const ENTRIES = 'shared-core/src/entries';

/** A class field that the constructor sets is not declared a second time. */
const PLAIN_FIELDS = { compilerOptions: { useDefineForClassFields: false } };

function writtenEntries() {
	const sources = glob.sync(
		[ `${ ENTRIES }/*.{ts,css}`, 'blocks/*/view.{ts,css}' ],
		{ cwd: root, ignore: [ '**/*.{test,d}.ts' ] }
	);
	return sources.map( ( source ) => {
		const { dir, name, ext } = parse( source );
		return {
			name: dir === ENTRIES ? name : parse( dir ).base,
			loader: ext.slice( 1 ),
			contents: readFileSync( fromRoot( source ), 'utf8' ),
			resolveDir: fromRoot( dir ),
		};
	} );
}

/** One for each driver that is not in the core. */
async function driverEntries() {
	const { coreParts } = await importSource(
		fromRoot( 'shared-core/src/runtime/core-parts.ts' )
	);
	return ( await driverNames() )
		.filter( ( name ) => ! ( name in coreParts ) )
		.map( ( name ) => ( {
			name,
			loader: 'ts',
			contents: driverEntry( name ),
			resolveDir: fromRoot( ENTRIES ),
		} ) );
}

/** The scripts and styles that visitors load, and the manifest that tells PHP of them. */
export default async function buildFront( { dev } ) {
	const folder = ( file = '' ) => fromRoot( 'plugin/build/front', file );
	rmSync( folder(), { recursive: true, force: true } );
	const entries = [ ...writtenEntries(), ...( await driverEntries() ) ].sort(
		( a, b ) => a.name.localeCompare( b.name )
	);

	// The scripts call one another, so caches must let go of them all together.
	const hash = createHash( 'sha256' );
	for ( const { name, ...stdin } of entries ) {
		const file = folder(
			`${ name }.${ stdin.loader === 'css' ? 'css' : 'js' }`
		);
		await bundle( { stdin }, file, {
			dev,
			banner: { js: COMPILE_HINT },
			tsconfigRaw: PLAIN_FIELDS,
		} );
		hash.update( readFileSync( file ) );
	}

	const scripts = entries.filter( ( { loader } ) => loader === 'ts' );
	const calling = ( call ) =>
		scripts
			.filter( ( { contents } ) => contents.includes( call ) )
			.map( ( { name } ) => name );
	writePhp( folder( 'manifest.php' ), ENTRIES, {
		version: hash.digest( 'hex' ).slice( 0, 8 ),
		scripts: scripts.map( ( { name } ) => name ),
		parts: calling( 'provide(' ),
		loaders: calling( 'pageParts(' ),
	} );
}
