import type { Settings } from '../resolve';
import { fly } from './fly';
import type { Letter } from './letter';
import { match } from './match';
import { pass } from './pass';
import type { Score } from './score';
import { scramble } from './scramble';
import { type } from './type';

const MOST_STAGGER = 0.4;

/** Every move of a transition, from the letters where they are now to the new sentence at rest. */
export function plan(
	from: Letter[],
	to: Letter[],
	settings: Settings
): Score {
	const { style, duration, easing } = settings;
	const score: Score = new Map();
	const matches = match( from, to, settings );
	const sources = new Set( [ ...matches.values() ].map( ( [ a ] ) => a ) );
	const leaving = from.filter( ( letter ) => ! sources.has( letter ) );
	const arriving = to.filter( ( letter ) => ! matches.has( letter ) );
	const morphs = style === 'morph';

	// Letters wait their turn in reading order, so old and new sweep across together.
	const phrases = [ from, to ].map( ( letters ) =>
		letters.filter( ( letter ) => ! letter.fixed_ )
	);
	const gaps = Math.max(
		1,
		phrases[ 0 ].length - 1,
		phrases[ 1 ].length - 1
	);
	const spread =
		style === 'crossfade'
			? 0
			: Math.min( MOST_STAGGER, ( settings.stagger * gaps ) / duration );
	const length = 1 - spread;
	const waits = new Map(
		phrases.flatMap( ( letters ) =>
			letters.map( ( letter, index ) => [
				letter,
				( spread * index ) / gaps,
			] )
		)
	);
	const waitOf = ( letter: Letter ) => waits.get( letter ) ?? 0;

	// When the fixed text glides: after the letters in its way have gone, and before those that need its place.
	let glide = [ 0, 1 ];
	if ( style === 'typewriter' ) {
		const pause = leaving[ 0 ] ? 0.25 : 0;
		glide = [ pause, pause + 0.2 ];
		type( score, leaving, arriving, pause, glide[ 1 ] );
	} else if ( style === 'scramble' ) {
		glide = [ 0, 0.3 ];
		scramble( score, leaving, arriving, duration );
	} else {
		for ( const arrives of [ false, true ] ) {
			for ( const letter of arrives ? arriving : leaving ) {
				const wait = waitOf( letter );
				if ( style === 'roll' ) {
					pass(
						score,
						letter,
						style,
						arrives,
						wait,
						wait + length,
						easing
					);
				} else {
					const start = wait + ( arrives ? length * 0.5 : 0 );
					pass(
						score,
						letter,
						morphs
							? settings[ arrives ? 'arrive' : 'leave' ]
							: 'fade',
						arrives,
						start,
						start + length * 0.5,
						arrives ? 'ease' : 'ease-in-out'
					);
				}
			}
		}
	}

	matches.forEach( ( [ source, leader ], letter ) => {
		const flies = morphs && ! letter.fixed_;
		const wait = waitOf( leader );
		const [ start, end ] = flies ? [ wait, wait + length ] : glide;
		fly(
			score,
			source,
			letter,
			start,
			end,
			easing,
			flies && settings.path === 'arc'
		);
	} );
	return score;
}
