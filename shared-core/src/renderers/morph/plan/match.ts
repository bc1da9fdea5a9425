import { assign, type Point } from './assign';
import type { Letter } from './letter';
import type { Settings } from '../../../schema/resolve-morph';

type Rules = Pick< Settings, 'caseSensitive' | 'ignoreAccents' | 'keepWords' >;

/** The letter that a new one comes from, and the new letter whose timing it follows. */
export type Matches = Map< Letter, [ source: Letter, leader: Letter ] >;

/** Letters that move as one. */
interface Run extends Point {
	letters: Letter[];
}

/** Gives the same value for the letters of one run. */
type RunOf = ( letter: Letter ) => unknown;

/** Only true accents. The marks of other scripts are vowels. */
const ACCENTS = /[\u0300-\u036f]/g;

function groupBy< T >( items: T[], groupOf: ( item: T ) => unknown ) {
	const groups = new Map< unknown, T[] >();
	for ( const item of items ) {
		const key = groupOf( item );
		const group = groups.get( key ) ?? [];
		group.push( item );
		groups.set( key, group );
	}
	return groups;
}

/** Equal for two letters that may turn into each other. */
function keyOf( { text, fixed }: Letter, rules: Rules ): string {
	const cased = rules.caseSensitive ? text : text.toLowerCase();
	const spelling = cased.normalize( 'NFD' );
	return (
		fixed +
		( rules.ignoreAccents ? spelling.replace( ACCENTS, '' ) : spelling )
	);
}

/** Gathers letters into runs, and sorts those by how they are spelled. */
function runsBySpelling( letters: Letter[], runOf: RunOf, rules: Rules ) {
	const runs = [ ...groupBy( letters, runOf ).values() ].map(
		( run ): Run => ( { letters: run, x: run[ 0 ].x, y: run[ 0 ].y } )
	);
	return groupBy( runs, ( run ) =>
		run.letters.map( ( letter ) => keyOf( letter, rules ) ).join( ' ' )
	);
}

/** Pairs the letters that two sentences share. Fixed text pairs only with itself. */
export function match( from: Letter[], to: Letter[], rules: Rules ): Matches {
	const matches: Matches = new Map();
	const taken = new Set< Letter >();
	const isFree = ( letter: Letter ) => ! taken.has( letter );

	function pairRuns( runOf: RunOf ) {
		const sources = runsBySpelling( from.filter( isFree ), runOf, rules );
		const targets = runsBySpelling( to.filter( isFree ), runOf, rules );
		targets.forEach( ( runs, spelling ) => {
			const pairs = assign( sources.get( spelling ) ?? [], runs );
			for ( const [ sourceRun, { letters } ] of pairs ) {
				letters.forEach( ( letter, index ) => {
					const source = sourceRun.letters[ index ];
					matches.set( letter, [ source, letters[ 0 ] ] );
					taken.add( letter ).add( source );
				} );
			}
		} );
	}

	if ( rules.keepWords ) {
		pairRuns( ( letter ) => letter.word );
	}
	pairRuns( ( letter ) => letter );
	return matches;
}
