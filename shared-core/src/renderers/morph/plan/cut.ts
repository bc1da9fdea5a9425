import type { Letter } from './letter';
import { stay, write, type Score } from './score';

/** Shows or hides a letter at a stroke. */
export function cut(
	score: Score,
	letter: Letter,
	time: number,
	shown: number
): void {
	write( score, letter, 'transform', 'step-end', [ 0, stay( letter ) ] );
	write(
		score,
		letter,
		'opacity',
		'step-end',
		[ 0, shown ? 0 : letter.pose[ 4 ] ],
		[ time, shown ]
	);
}
