import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.mjs';
import { run } from './run.mjs';

const changedAt = ( path ) =>
	existsSync( path ) ? statSync( path ).mtimeMs : 0;

/** Installs a folder's npm packages, unless they are newer than its lock file. */
export function installPackages( folder = root ) {
	const installed = join( folder, 'node_modules/.package-lock.json' );
	if (
		changedAt( installed ) <
		changedAt( join( folder, 'package-lock.json' ) )
	) {
		console.log(
			`Installing npm packages in ${ folder } (first run only)`
		);
		run( 'npm', [ 'ci', '--include=dev', '--loglevel=error' ], {
			cwd: folder,
		} );
	}
}
