import type { Settings } from '../resolve';
import { fly } from './fly';
import { shareLine, type Letter } from './letter';
import { match, type Matches } from './match';
import { pass } from './pass';
import type { Score } from './score';

/** A style that changes the phrase in a way of its own. */
export interface SpecialStyle {
	/** Returns when the fixed text glides: after the letters in its way have gone, and before those that need its place. */
	write_: (
		score: Score,
		leaving: Letter[],
		arriving: Letter[],
		settings: Settings,
		/** The style may take out the pairs that it moves itself. */
		matches: Matches
	) => [ start: number, end: number ];
	/** What goes on for a moment on the sentence that has landed. */
	land_?: ( sentence: HTMLElement ) => Animation[];
}

const MOST_STAGGER = 0.4;
const GLIDE_LAG = 0.4;

/** Every move of a transition, from the letters where they are now to the new sentence at rest. */
export function plan(
	from: Letter[],
	to: Letter[],
	settings: Settings
): Score {
	const { style, duration, easing, special_: special } = settings;
	const score: Score = new Map();
	// Gliding to another line, the text after the phrase would cross it. So it changes with the phrase.
	if ( from[ 0 ] && to[ 0 ] && ! shareLine( from.at( -1 )!, to.at( -1 )! ) ) {
		for ( const letter of [ ...from, ...to ] ) {
			if ( letter.fixed_.includes( 'after' ) ) {
				letter.fixed_ = '';
			}
		}
	}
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

	if ( ! special ) {
		[ leaving, arriving ].forEach( ( letters, arrives ) =>
			letters.forEach( ( letter ) => {
				// In a morph the old go first. In a roll or a crossfade, old and new change together.
				const span = morphs ? length / 2 : length;
				const start = waitOf( letter ) + arrives * ( length - span );
				const chosen = arrives ? settings.arrive : settings.leave;
				pass(
					score,
					letter,
					morphs ? chosen : style,
					arrives,
					start,
					start + span,
					morphs ? 'ease' : easing
				);
			} )
		);
	}
	// Fixed text closes a gap once it is empty, and opens one before it is filled.
	const lag = settings.stagger && GLIDE_LAG;
	const glide =
		special?.write_( score, leaving, arriving, settings, matches ) ??
		( from.length > to.length ? [ lag, 1 ] : [ 0, 1 - lag ] );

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
