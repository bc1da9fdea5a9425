import type { Letter } from './letter';
import type { Matches } from './match';

/** Pairs only the fixed text, with itself. */
export function matchFixed( from: Letter[], to: Letter[] ): Matches {
	const keyOf = ( letter: Letter ) => `${ letter.fixed } ${ letter.text }`;
	const sources = new Map(
		from.map( ( letter ) => [ keyOf( letter ), letter ] )
	);
	const matches: Matches = new Map();
	for ( const letter of to ) {
		const source = letter.fixed && sources.get( keyOf( letter ) );
		if ( source ) {
			matches.set( letter, [ source, letter ] );
		}
	}
	return matches;
}
