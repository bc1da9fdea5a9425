import type { Step } from '../../schema/step';

/** Where the pointer is for one element. */
export interface Bearing {
	/** From -1 at the left to 1 at the right. */
	x: number;
	/** From -1 at the top to 1 at the bottom. */
	y: number;
	/** From 0, out of reach, to 1. */
	nearness: number;
}

const ACROSS = /^(x|xPercent|rotate|rotateY|skewX)$/;
const DOWN = /^(y|yPercent|rotateX|skewY)$/;
const SCALE = /^scale/;

/** The moves, turns and scales of a pose, as far as the pointer calls for each. */
export function poseAt( pose: Step, { x, y, nearness }: Bearing ): Step {
	const step: Record< string, number > = {};
	for ( const [ key, full ] of Object.entries( pose ) as [
		string,
		number,
	][] ) {
		if ( ACROSS.test( key ) ) {
			step[ key ] = full * x * nearness;
		} else if ( DOWN.test( key ) ) {
			step[ key ] = full * y * nearness;
		} else if ( SCALE.test( key ) ) {
			step[ key ] = 1 + ( full - 1 ) * nearness;
		}
	}
	return step;
}

/** The last step that moves, turns or scales: the pose with the pointer at the bottom right. */
export const fullPose = ( steps: Step[] ): Step =>
	steps
		.map( ( step ) => poseAt( step, { x: 1, y: 1, nearness: 1 } ) )
		.findLast( ( step ) => Object.keys( step ).length > 0 ) ?? {};

/** The light is in the middle of a background twice the size of its box, so the position runs the other way. */
export const glareAt = ( { x, y, nearness }: Bearing ): Keyframe => ( {
	backgroundPosition: `${ 50 - 50 * x }% ${ 50 - 50 * y }%`,
	opacity: nearness,
} );
