import type { Point } from './assign';
import type { Letter } from './letter';
import { moveTo } from './score';

/** A path that turns clockwise about `centre`, and ends at the tip of `arm`. */
interface Arc {
	centre: Point;
	arm: Point;
	radians: number;
}

/** How high an arc may rise, in heights of its letter. */
const HIGHEST = 0.6;

/** Nothing for a way so short that a bend would look like a wobble. */
export function arcBetween( from: Letter, to: Letter ): Arc | undefined {
	const across = to.x - from.x;
	const down = to.y - from.y;
	const chord = Math.hypot( across, down );
	if ( chord <= to.height / 3 ) {
		return undefined;
	}
	const rise = Math.min( chord / 4, to.height * HIGHEST );
	const radians = 4 * Math.atan( ( 2 * rise ) / chord );
	// The centre lies this many chords from the chord's middle, at a right angle to it.
	const depth = 0.5 / Math.tan( radians / 2 );
	const arm = { x: across / 2 + down * depth, y: down / 2 - across * depth };
	return { centre: { x: to.x - arm.x, y: to.y - arm.y }, arm, radians };
}

/**
 * The transform that puts a letter on an arc, some way short of its end. The turn is
 * undone after the arm, so the letter stays upright, and any easing carries it along a true arc.
 */
export const placeOnArc = (
	letter: Letter,
	{ centre, arm }: Arc,
	radiansToGo: number
): string =>
	[
		moveTo( letter, centre.x, centre.y ),
		`rotate(${ -radiansToGo }rad)`,
		`translate(${ arm.x }px,${ arm.y }px)`,
		`rotate(${ radiansToGo }rad)`,
	].join( ' ' );
