import type { Point } from './assign';

/** How far a letter is from rest. */
interface Pose {
	right: number;
	down: number;
	scaleX: number;
	scaleY: number;
	opacity: number;
}

export const REST: Pose = {
	right: 0,
	down: 0,
	scaleX: 1,
	scaleY: 1,
	opacity: 1,
};

/**
 * A grapheme of the phrase, or a whole word of the fixed text, as the plan sees
 * it: plain numbers, with `x` and `y` where its centre is now.
 */
export interface Letter extends Point {
	text: string;
	/** Equal for two letters that are drawn alike. */
	look: string;
	/** Shared by the letters of one word, and by no others. */
	word: unknown;
	/** For fixed text, a name for its place in it. Empty in the phrase. */
	fixed: string;
	/** It is fixed text that comes after all the changing words. */
	isAfter: boolean;
	width: number;
	height: number;
	/** Only a letter caught in flight is not at rest. */
	pose: Pose;
	/** The plan made it, as a twin of a letter. With no text, it is the caret. */
	extra?: boolean;
}

export const shareLine = ( a: Letter, b: Letter ): boolean =>
	Math.abs( a.y - b.y ) < b.height / 2;
