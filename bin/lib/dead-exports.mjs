import { readFileSync } from 'node:fs';
import { fromRoot } from './paths.mjs';
import { sourceFiles } from './source-files.mjs';

const EXPORT =
	/^export (?:async )?(?:function\*?|const|let|class|type|interface) (\w+)/gm;

/** Fails if one of the files exports a name that no other file mentions. */
export function checkDeadExports( files ) {
	const code = new Map(
		sourceFiles()
			.filter( ( file ) => /\.(m?js|tsx?)$/.test( file ) )
			.map( ( file ) => [
				file,
				readFileSync( fromRoot( file ), 'utf8' ),
			] )
	);
	const words = [ ...code.values() ].map(
		( text ) => new Set( text.match( /\w+/g ) )
	);
	const dead = files.flatMap( ( file ) =>
		[ ...code.get( file ).matchAll( EXPORT ) ]
			.filter(
				( [ , name ] ) =>
					words.filter( ( set ) => set.has( name ) ).length < 2
			)
			.map(
				( [ , name ] ) =>
					`${ file }: no other file uses the export ${ name }`
			)
	);
	if ( dead.length ) {
		throw new Error( dead.join( '\n' ) );
	}
}
