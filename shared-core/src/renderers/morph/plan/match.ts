import { assign, type Point } from './assign';
import type { Letter } from './letter';
import type { Settings } from '../../../schema/resolve-morph';

type Rules = Pick<
	Settings,
	'style' | 'caseSensitive' | 'ignoreAccents' | 'keepWords'
>;

/** The letter that a new one comes from, and the new letter whose timing it follows. */
export type Matches = Map< Letter, [ source: Letter, leader: Letter ] >;

interface Run extends Point {
	letters: Letter[];
}

function groupBy< T >( items: T[], keyOf: ( item: T ) => unknown ) {
	const groups = new Map< unknown, T[] >();
	for ( const item of items ) {
		const key = keyOf( item );
		if ( ! groups.get( key )?.push( item ) ) {
			groups.set( key, [ item ] );
		}
	}
	return groups;
}

/** Pairs the letters that two sentences share. Fixed text pairs with itself in every style. */
export function match( from: Letter[], to: Letter[], rules: Rules ): Matches {
	const matches: Matches = new Map();
	const taken = new Set< Letter >();

	const keyOf = ( { text, fixed }: Letter ) => {
		const spelling = (
			rules.caseSensitive ? text : text.toLowerCase()
		).normalize( 'NFD' );
		// Only true accents go. The marks of other scripts are vowels.
		return (
			fixed +
			( rules.ignoreAccents
				? spelling.replace( /[\u0300-\u036f]/g, '' )
				: spelling )
		);
	};

	const pairRuns = ( runOf: ( letter: Letter ) => unknown ) => {
		const [ sources, targets ] = [ from, to ].map( ( letters ) => {
			const free = letters.filter(
				( letter ) =>
					! taken.has( letter ) &&
					( letter.fixed || rules.style === 'morph' )
			);
			const runs = [ ...groupBy( free, runOf ).values() ].map(
				( run ): Run => ( {
					letters: run,
					x: run[ 0 ].x,
					y: run[ 0 ].y,
				} )
			);
			return groupBy( runs, ( run ) =>
				run.letters.map( keyOf ).join( ' ' )
			);
		} );
		targets.forEach( ( runs, key ) => {
			for ( const [ a, b ] of assign( sources.get( key ) ?? [], runs ) ) {
				b.letters.forEach( ( letter, index ) => {
					const source = a.letters[ index ];
					matches.set( letter, [ source, b.letters[ 0 ] ] );
					taken.add( letter ).add( source );
				} );
			}
		} );
	};

	if ( rules.keepWords ) {
		pairRuns( ( letter ) => letter.word );
	}
	pairRuns( ( letter ) => letter );
	return matches;
}
