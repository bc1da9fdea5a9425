import type { Layer } from '../../schema/resolve';
import type { Timing } from '../tracks';

/** When each target starts and how long it plays. Both halves are pure. */
export interface Schedule {
	/** The milliseconds that each target waits. The stagger restarts in each group. */
	waitsOf: (
		layer: Layer,
		groupSizes: number[],
		targets: HTMLElement[]
	) => number[];
	/** The timing of a target that waits `wait`, where the last waits `longest`. All end together. */
	timingOf: ( layer: Layer, wait: number, longest: number ) => Timing;
}
