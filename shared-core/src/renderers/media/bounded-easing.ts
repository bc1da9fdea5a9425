const SAMPLES = 100;

const known = new Map< string, string >();

function bound( easing: string ): string {
	const effect = new KeyframeEffect( null, null, {
		duration: SAMPLES,
		easing,
		fill: 'both',
	} );
	const clock = new Animation( effect, null );
	const points = Array.from( { length: SAMPLES + 1 }, ( _, time ) => {
		clock.currentTime = time;
		return effect.getComputedTiming().progress ?? 0;
	} );
	const turnedBack = ( point: number ) =>
		Math.abs( 1 - Math.abs( 1 - ( Math.abs( point ) % 2 ) ) );
	return points.some( ( point ) => point < 0 || point > 1 )
		? `linear(${ points.map( turnedBack ) })`
		: easing;
}

/** An easing that passes its ends would uncover the frame, so it bounces off them. */
export function boundedEasing( easing = 'linear' ): string {
	const bounded = known.get( easing ) ?? bound( easing );
	known.set( easing, bounded );
	return bounded;
}
