import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The program that an environment variable names, or else the first of `names` on the path. */
export function findProgram( variable, names ) {
	const found =
		process.env[ variable ] ||
		names
			.flatMap( ( name ) =>
				process.env.PATH.split( delimiter ).map( ( folder ) =>
					join( folder, name )
				)
			)
			.find( existsSync );
	if ( ! found ) {
		throw Object.assign(
			new Error(
				`${ names[ 0 ] } is not installed. Install it, or set ${ variable } to its path.`
			),
			{ code: 'ENOENT' }
		);
	}
	return found;
}
