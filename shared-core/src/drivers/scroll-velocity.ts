import { listen, onAbort } from '../environment/listen';
import { eachFrame, follow } from './follow';

/** How fast the reported speed follows the real one, which comes in bursts from a wheel. */
const FREQUENCY = 14;
/** Pixels a second. A jump to an anchor counts as no faster than this. */
const FASTEST = 8000;

/**
 * Reports the page's smoothed speed in pixels a second, downwards being positive,
 * on each frame until it has come back to exactly 0.
 */
export function watchScrollVelocity(
	view: Window,
	onChange: ( pixelsPerSecond: number ) => void,
	signal: AbortSignal
): void {
	const speed = { value: 0, velocity: 0 };
	let before = view.scrollY;
	let stop: ( () => void ) | undefined;

	function step( seconds: number ): boolean {
		const { scrollY } = view;
		const real = seconds > 0 ? ( scrollY - before ) / seconds : 0;
		before = scrollY;
		const isMoving = follow(
			speed,
			Math.max( -FASTEST, Math.min( FASTEST, real ) ),
			seconds,
			FREQUENCY
		);
		onChange( speed.value );
		// A steady speed has settled too, but is not over.
		const goesOn = isMoving || speed.value !== 0;
		if ( ! goesOn ) {
			stop = undefined;
		}
		return goesOn;
	}

	listen( view, 'scroll', () => ( stop ??= eachFrame( view, step ) ), signal );
	onAbort( signal, () => stop?.() );
}
