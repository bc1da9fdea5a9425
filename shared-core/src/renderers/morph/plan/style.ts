import type { Settings } from '../../../schema/resolve-morph';
import type { DrawnLetter } from '../draw-letters';
import type { Letter } from './letter';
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
