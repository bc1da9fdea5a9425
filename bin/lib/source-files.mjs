import { existsSync } from 'node:fs';
import glob from 'fast-glob';
import { fromRoot, root } from './paths.mjs';

const NOT_SOURCE = [
	'**/node_modules',
	'**/package-lock.json',
	'artifacts',
	'plugin/build',
	'shared-core/dist',
	'vendor',
];

/** The project's own files, from its root: all of them, or those at the given paths. */
export function sourceFiles( paths = [] ) {
	const missing = paths.find( ( path ) => ! existsSync( fromRoot( path ) ) );
	if ( missing ) {
		throw new Error( `${ missing } does not exist.` );
	}
	const isWanted = ( file ) =>
		! paths.length ||
		paths.some( ( path ) =>
			fromRoot( file, '/' ).startsWith( fromRoot( path, '/' ) )
		);
	return glob
		.sync( '**', {
			cwd: root,
			ignore: NOT_SOURCE,
			followSymbolicLinks: false,
		} )
		.filter( isWanted )
		.sort();
}
