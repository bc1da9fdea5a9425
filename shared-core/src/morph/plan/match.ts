import { assign, type Point } from './assign';
import type { Letter } from './letter';
import type { Settings } from '../resolve';

type Rules = Pick<
	Settings,
	'style' | 'caseSensitive' | 'ignoreAccents' | 'keepWords'
>;

/** The letter that a new one comes from, and the new letter whose timing it follows. */
export type Matches = Map< Letter, [ source: Letter, leader: Letter ] >;

interface Run extends Point {
	letters_: Letter[];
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

	const keyOf = ( { text_, fixed_ }: Letter ) => {
		const text = (
			rules.caseSensitive ? text_ : text_.toLowerCase()
		).normalize( 'NFD' );
		// Only true accents go. The marks of other scripts are vowels.
		return (
			fixed_ +
			( rules.ignoreAccents
				? text.replace( /[\u0300-\u036f]/g, '' )
				: text )
		);
	};

	const pairRuns = ( runOf: ( letter: Letter ) => unknown ) => {
		const [ sources, targets ] = [ from, to ].map( ( letters ) => {
			const free = letters.filter(
				( letter ) =>
					! taken.has( letter ) &&
					( letter.fixed_ || rules.style === 'morph' )
			);
			const runs = [ ...groupBy( free, runOf ).values() ].map(
				( run ): Run => ( {
					letters_: run,
					x_: run[ 0 ].x_,
					y_: run[ 0 ].y_,
				} )
			);
			return groupBy( runs, ( run ) =>
				run.letters_.map( keyOf ).join( ' ' )
			);
		} );
		targets.forEach( ( runs, key ) => {
			for ( const [ a, b ] of assign( sources.get( key ) ?? [], runs ) ) {
				b.letters_.forEach( ( letter, index ) => {
					const source = a.letters_[ index ];
					matches.set( letter, [ source, b.letters_[ 0 ] ] );
					taken.add( letter ).add( source );
				} );
			}
		} );
	};

	if ( rules.keepWords ) {
		pairRuns( ( letter ) => letter.word_ );
	}
	pairRuns( ( letter ) => letter );
	return matches;
}
