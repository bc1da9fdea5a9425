import { onAbort } from './listen';
import { windowOf } from './window';

/** The milliseconds in which the reported speed closes most of the gap to the real one. */
const LAG = 120;

/** Slower than this, in pixels a second, is at rest. */
const AT_REST = 4;

/** A jump to an anchor counts as no faster than this. */
const FASTEST = 6000;

/**
 * Reports how fast the page, or a box around the element, is scrolling: in pixels
 * a second, positive downwards, smoothed. It does so at each frame until the
 * speed has died down, then once with 0, and costs nothing in between scrolls.
 */
export function watchScrollVelocity(
	element: Element,
	onChange: ( velocity: number ) => void,
	signal: AbortSignal
): void {
	const view = windowOf( element );
	const page = element.ownerDocument.documentElement;
	const tops = new WeakMap( [ [ page as Element, view.scrollY ] ] );
	let travelled = 0;
	let velocity = 0;
	let lastTime: number | undefined;
	let frame = 0;

	function step( time: number ) {
		const elapsed = Math.max( 1, time - ( lastTime ?? time - 16 ) );
		const real = Math.max(
			-FASTEST,
			Math.min( FASTEST, ( 1000 * travelled ) / elapsed )
		);
		velocity += ( real - velocity ) * ( 1 - Math.exp( -elapsed / LAG ) );
		const isOver = travelled === 0 && Math.abs( velocity ) < AT_REST;
		travelled = 0;
		velocity = isOver ? 0 : velocity;
		lastTime = isOver ? undefined : time;
		frame = isOver ? 0 : view.requestAnimationFrame( step );
		onChange( velocity );
	}

	function onScroll( { target }: Event ) {
		const box =
			target === element.ownerDocument ? page : ( target as Element );
		if ( box.contains( element ) && box !== element ) {
			const top = box === page ? view.scrollY : box.scrollTop;
			travelled += top - ( tops.get( box ) ?? top );
			tops.set( box, top );
			frame ||= view.requestAnimationFrame( step );
		}
	}

	element.ownerDocument.addEventListener( 'scroll', onScroll, {
		capture: true,
		passive: true,
		signal,
	} );
	onAbort( signal, () => view.cancelAnimationFrame( frame ) );
}
