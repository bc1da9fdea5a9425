import type { Letter } from './letter';
import { stay, write, type Score } from './score';

/** Shows a letter at a stroke. */
export function cutIn( score: Score, letter: Letter, time: number ): void {
	write( score, letter, 'opacity', 'step-end', [ 0, 0 ], [ time, 1 ] );
}

/** Hides a letter at a stroke. Until then, one that was caught in flight stays as it was. */
export function cutOut( score: Score, letter: Letter, time: number ): void {
	const { opacity } = letter.pose;
	write( score, letter, 'transform', 'step-end', [ 0, stay( letter ) ] );
	write( score, letter, 'opacity', 'step-end', [ 0, opacity ], [ time, 0 ] );
}
