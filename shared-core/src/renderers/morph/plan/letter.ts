import type { Point } from './assign';

/** Pixels right and down, horizontal and vertical scale, and opacity. */
type Pose = [ number, number, number, number, number ];

export const REST: Pose = [ 0, 0, 1, 1, 1 ];

/** A grapheme as the plan sees it: plain numbers, with `x` and `y` where its centre is now. */
export interface Letter extends Point {
	text: string;
	/** Equal for two letters that are drawn alike. */
	look: string;
	/** Shared by the letters of one word, and by no others. */
	word: unknown;
	/** For fixed text, its place in it. Empty in the phrase. */
	fixed: string;
	width: number;
	height: number;
	/** How far it is from rest. Only a letter caught in flight is. */
	pose: Pose;
	/** The plan made it, as a twin of a letter. With no text, it is the caret. */
	extra?: boolean;
}

export const shareLine = ( a: Letter, b: Letter ): boolean =>
	Math.abs( a.y - b.y ) < b.height / 2;
