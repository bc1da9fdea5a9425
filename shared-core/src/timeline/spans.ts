import type { NativeRange } from './tracks';

/** A child's stretch of its parent's time. */
export interface Span {
	start: number;
	end: number;
}

/** Where a child goes. Lengths are known only once it is drawn, so `at` may be a function. */
export interface Placement {
	at?: number | ( ( previous: Span, endSoFar: number ) => number );
	/** Stretches or squeezes the child to take this long. */
	length?: number;
}

/** A place that stands in for time, such as a scroll position. */
export interface Position {
	/** From 0 to 1. */
	progress: number;
	native?: NativeRange;
}

export const clampShare = ( share: number ): number =>
	Math.max( 0, Math.min( 1, share ) );

/** Lays children out in order. What follows an endless child does not wait for it. */
export function layOut< Child extends { duration: number } >(
	children: Map< Child, Placement >
): Array< Span & { child: Child; speed: number } > {
	let previous: Span = { start: 0, end: 0 };
	let endSoFar = 0;
	return Array.from( children, ( [ child, { at = 0, length } ] ) => {
		const { duration } = child;
		const start = typeof at === 'number' ? at : at( previous, endSoFar );
		const end = start + ( length ?? duration );
		previous = { start, end: isFinite( end ) ? end : start };
		endSoFar = Math.max( endSoFar, previous.end );
		return { child, start, end, speed: length ? duration / length : 1 };
	} );
}
