export interface Follower {
	value: number;
	/** Per second. */
	velocity: number;
}

/**
 * Moves a follower `seconds` on, pulled towards a target that may change at any
 * frame. Says whether it is still moving. A `damping` of 1 does not overshoot.
 */
export function follow(
	follower: Follower,
	target: number,
	seconds: number,
	frequency: number,
	damping = 1
): boolean {
	// Small steps keep it stable, and a long pause in a background tab counts as one frame.
	for ( let left = Math.min( seconds, 0.064 ); left > 0; left -= 0.004 ) {
		const step = Math.min( left, 0.004 );
		follower.velocity +=
			frequency *
			( frequency * ( target - follower.value ) -
				2 * damping * follower.velocity ) *
			step;
		follower.value += follower.velocity * step;
	}
	const isMoving =
		Math.abs( target - follower.value ) > 0.2 ||
		Math.abs( follower.velocity ) > 2;
	if ( ! isMoving ) {
		follower.value = target;
		follower.velocity = 0;
	}
	return isMoving;
}

/** Calls `step` with the seconds gone by, on each frame until it returns false. */
export function eachFrame(
	view: Window,
	step: ( seconds: number ) => boolean
): () => void {
	let before = 0;
	const tick = ( now: number ) => {
		if ( step( before ? ( now - before ) / 1000 : 0.016 ) ) {
			frame = view.requestAnimationFrame( tick );
		}
		before = now;
	};
	let frame = view.requestAnimationFrame( tick );
	return () => view.cancelAnimationFrame( frame );
}
