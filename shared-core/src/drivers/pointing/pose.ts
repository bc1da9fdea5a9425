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
/** A picture grows by its move on both sides, and a little more for a spring that swings past. */
const SPARE = 2.2;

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

/** For a picture inside its frame: the moves alone, with the growth that keeps its edges out of sight. */
export function coveringPose(
	{ x = 0, y = 0, xPercent = 0, yPercent = 0 }: Step,
	picture: HTMLElement,
	distance?: number
): Step {
	const stretch =
		distance === undefined ? 1 : distance / ( Math.hypot( x, y ) || 1 );
	const share = ( pixels: number, percent: number, size: number ) =>
		Math.abs( ( pixels * stretch ) / ( size || 1 ) + percent / 100 );
	const furthest = Math.max(
		share( x, xPercent, picture.offsetWidth ),
		share( y, yPercent, picture.offsetHeight )
	);
	return { x, y, xPercent, yPercent, scale: 1 + SPARE * furthest };
}

/** The light is in the middle of a background twice the size of its box, so the position runs the other way. */
export const glareAt = ( { x, y, nearness }: Bearing ): Keyframe => ( {
	backgroundPosition: `${ 50 - 50 * x }% ${ 50 - 50 * y }%`,
	opacity: nearness,
} );
