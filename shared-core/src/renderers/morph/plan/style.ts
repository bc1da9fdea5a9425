import type { Settings } from '../../../schema/resolve-morph';
import type { DrawnLetter } from '../draw-letters';
import type { Letter } from './letter';
import type { Matches } from './match';
import type { Score, Span } from './score';

/** The letters of one transition, each list in reading order. */
export interface Change< Of extends Letter = Letter > {
	/** Every letter as it is now, and of the new sentence at rest. */
	from: Of[];
	to: Of[];
	/** Those of `from` and of `to` that have no match. */
	leaving: Of[];
	arriving: Of[];
	/** A style deletes the pairs that it moves itself, and may add others. Those that are left glide. */
	matches: Matches;
}

/** A way to change the phrase. A letter that is not in the score is not shown. */
export interface Style {
	match: ( from: Letter[], to: Letter[], settings: Settings ) => Matches;
	/** Returns when the fixed text glides: after the letters in its way have gone, and before those that need its place. */
	write: ( score: Score, change: Change, settings: Settings ) => Span;
	/** Draws the letters that the style has added to the score. */
	drawExtras?: ( letters: DrawnLetter[] ) => void;
	/** What goes on for a moment on the changing words once they have landed. */
	land?: ( words: Element[] ) => Animation[];
}
