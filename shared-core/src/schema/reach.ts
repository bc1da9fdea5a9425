import type { Layer } from './resolve';
import type { Step } from './step';

/** What a step can change without reaching sideways. */
const CONTAINED = [ 'at', 'y', 'yPercent', 'opacity', 'blur', 'clip', 'color' ];

const reachesSideways = ( step: Step ) =>
	Object.keys( step ).some( ( key ) => ! CONTAINED.includes( key ) );

/** Whether a layer may leave its box sideways. A painter may do so in ways unknown here. */
export const maySpill = ( {
	trigger,
	painter,
	keyframes,
	exit = [],
	dealt = [],
}: Layer ): boolean =>
	trigger === 'drag' ||
	!! painter ||
	[ keyframes, exit, ...dealt ].flat().some( reachesSideways );

/** How many pixels a layer moves a box of some height down, at most. */
export const dropOf = (
	{ keyframes, distance = 0 }: Layer,
	height: number
): number =>
	Math.max(
		distance,
		...keyframes.map(
			( { y = 0, yPercent = 0 } ) => y + ( height * yPercent ) / 100
		)
	);
