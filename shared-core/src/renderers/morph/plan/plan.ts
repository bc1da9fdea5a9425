import type { DrawnLetter } from '../draw-letters';
import type { Settings } from '../../../schema/resolve-morph';
import { fly } from './fly';
import { shareLine, type Letter } from './letter';
import type { Matches } from './match';
import type { Score } from './score';

/** A way to change the phrase. */
export interface Style {
	match: ( from: Letter[], to: Letter[], settings: Settings ) => Matches;
	/** Returns when the fixed text glides: after the letters in its way have gone, and before those that need its place. */
	write: (
		score: Score,
		leaving: Letter[],
		arriving: Letter[],
		settings: Settings,
		/** The style takes out the pairs that it moves itself. */
		matches: Matches,
		from: Letter[],
		to: Letter[]
	) => [ start: number, end: number ];
	/** Draws the letters that the style has added to the score. */
	drawExtras?: ( letters: DrawnLetter[] ) => void;
	/** What goes on for a moment on the sentence that has landed. */
	land?: ( sentence: HTMLElement ) => Animation[];
}

/** Every move of a transition, from the letters where they are now to the new sentence at rest. */
export function plan(
	from: Letter[],
	to: Letter[],
	settings: Settings
): Score {
	const score: Score = new Map();
	// Gliding to another line, the text after the phrase would cross it. So it changes with the phrase.
	if ( from[ 0 ] && to[ 0 ] && ! shareLine( from.at( -1 )!, to.at( -1 )! ) ) {
		for ( const letter of [ ...from, ...to ] ) {
			if ( letter.fixed.includes( 'after' ) ) {
				letter.fixed = '';
			}
		}
	}
	const matches = settings.styleCode.match( from, to, settings );
	const sources = new Set( [ ...matches.values() ].map( ( [ a ] ) => a ) );
	const glide = settings.styleCode.write(
		score,
		from.filter( ( letter ) => ! sources.has( letter ) ),
		to.filter( ( letter ) => ! matches.has( letter ) ),
		settings,
		matches,
		from,
		to
	);
	matches.forEach( ( [ source ], letter ) =>
		fly( score, source, letter, ...glide, settings.easing )
	);
	return score;
}
