import { nextTask } from '../../environment/next-task';

/** How many elements are mounted without a break, so that a long page makes no long task. */
const PER_TASK = 10;

/**
 * After each break the whole page may be laid out again. So past this many
 * elements the breaks come further apart, or their cost would grow with the square.
 */
const LONG_PAGE = 200;

/** Gives a function that resolves when it is the next element's turn. */
export function createPacer(): () => Promise< void > {
	let queued = 0;
	let turn: Promise< void > | undefined;
	return async () => {
		queued++;
		const batchSize = PER_TASK * Math.ceil( queued / LONG_PAGE );
		if ( queued % batchSize === 0 ) {
			turn = nextTask();
		}
		await turn;
		queued = 0;
	};
}
