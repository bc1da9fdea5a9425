import { listen, onAbort } from '../../environment/listen';
import { watchScrollVelocity } from '../../environment/scroll-velocity';
import { windowOf } from '../../environment/window';
import type { MarqueeSettings } from '../../schema/marquee';
import type { Pointer } from './cues';

/** The milliseconds in which it makes most of a change of speed. */
const EASE = 140;

/** Scrolling this fast, in pixels a second, adds its usual speed once more. */
const BRISK_SCROLL = 250;
const MOST_BOOST = 8;

/** Reports the rate that hovering and scrolling call for. At a steady speed nothing runs. */
export function watchPace(
	element: HTMLElement,
	{ hoverSpeed, scrollSpeed, scrollDirection }: MarqueeSettings,
	pointer: Pointer,
	onChange: ( rate: number ) => void,
	signal: AbortSignal
): void {
	const view = windowOf( element );
	let heading = 1;
	let boost = 1;
	let eased = 1;
	let frame = 0;
	let lastTime = 0;

	function step( time: number ) {
		const goal = heading * ( pointer.isOver ? hoverSpeed / 100 : 1 );
		const elapsed = Math.max( 0, time - lastTime );
		eased += ( goal - eased ) * ( 1 - Math.exp( -elapsed / EASE ) );
		const isThere = Math.abs( goal - eased ) < 0.02;
		eased = isThere ? goal : eased;
		lastTime = time;
		frame = isThere ? 0 : view.requestAnimationFrame( step );
		onChange( eased * boost );
	}

	function ease() {
		if ( ! frame ) {
			lastTime = view.performance.now();
			frame = view.requestAnimationFrame( step );
		}
	}

	function onScroll( velocity: number ) {
		if ( scrollDirection && velocity !== 0 ) {
			heading = Math.sign( velocity );
		}
		if ( scrollSpeed ) {
			boost = Math.min(
				MOST_BOOST,
				1 + Math.abs( velocity ) / BRISK_SCROLL
			);
		}
		ease();
	}

	listen( element, [ 'pointerenter', 'pointerleave' ], ease, signal );
	if ( scrollSpeed || scrollDirection ) {
		watchScrollVelocity( element, onScroll, signal );
	}
	onAbort( signal, () => view.cancelAnimationFrame( frame ) );
	ease();
}
