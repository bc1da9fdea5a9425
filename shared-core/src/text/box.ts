import type { Box } from './types';

export const box = (
	x: number,
	y: number,
	width: number,
	height: number
): Box => ( { x, y, width, height } );

export const right = ( a: Box ) => a.x + a.width;

export const bottom = ( a: Box ) => a.y + a.height;

export const middle = ( a: Box ) => a.y + a.height / 2;

export function union( a: Box, b: Box ): Box {
	const x = Math.min( a.x, b.x );
	const y = Math.min( a.y, b.y );
	return box(
		x,
		y,
		Math.max( right( a ), right( b ) ) - x,
		Math.max( bottom( a ), bottom( b ) ) - y
	);
}

export const grow = ( a: Box, x: number, y: number ) =>
	box( a.x - x, a.y - y, a.width + 2 * x, a.height + 2 * y );

/** The room from the end of `a` to the start of `b`, in reading direction. */
export const gapBetween = ( a: Box, b: Box, rtl?: boolean ) =>
	rtl ? a.x - right( b ) : b.x - right( a );
