import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.mjs';
import { run } from './run.mjs';

const packagesIn = ( lockFile ) =>
	existsSync( lockFile )
		? JSON.parse( readFileSync( lockFile ) ).packages
		: {};

/** Installs a folder's npm packages, if any differs from its lock file. */
export function installPackages( folder = root ) {
	const modules = join( folder, 'node_modules' );
	// npm would empty the folder that a link points to, which is not ours.
	if ( lstatSync( modules, { throwIfNoEntry: false } )?.isSymbolicLink() ) {
		return;
	}
	// npm writes this file last, so an interrupted install has none.
	const installed = packagesIn( join( modules, '.package-lock.json' ) );
	const isCurrent = Object.entries(
		packagesIn( join( folder, 'package-lock.json' ) )
	).every(
		( [ path, { optional, version } ] ) =>
			! path || optional || installed[ path ]?.version === version
	);
	if ( ! isCurrent ) {
		console.log(
			`Installing npm packages in ${ folder } (this can take a few minutes)`
		);
		run( 'npm', [ 'ci', '--include=dev', '--loglevel=error' ], {
			cwd: folder,
		} );
	}
}
