import type { Layer } from '../../schema/resolve';

export type Span = [ low: number, high: number ];
type Box = Pick< DOMRect, 'left' | 'top' | 'right' | 'bottom' >;

/** How far a box at rest may go across, down and round; nothing for a way that it cannot go. Its own place is always within bounds. */
export function dragSpans(
	box: Box,
	frame: Box,
	{
		dragAxis,
		dragBounds,
		dragRange,
	}: Pick< Layer, 'dragAxis' | 'dragBounds' | 'dragRange' >
): ( Span | undefined )[] {
	const span = ( low: number, high: number ): Span =>
		dragBounds === 'range'
			? [ -dragRange, dragRange ]
			: [ Math.min( 0, low ), Math.max( 0, high ) ];
	if ( dragAxis === 'turn' ) {
		return [ undefined, undefined, span( -Infinity, Infinity ) ];
	}
	return [
		dragAxis === 'y'
			? undefined
			: span( frame.left - box.left, frame.right - box.right ),
		dragAxis === 'x'
			? undefined
			: span( frame.top - box.top, frame.bottom - box.bottom ),
	];
}

/** Keeps a value within a span, but for the share of the excess that `elastic` lets through. */
export function restrain(
	value: number,
	span: Span | undefined,
	elastic = 0
): number {
	if ( ! span ) {
		return 0;
	}
	const within = Math.max( span[ 0 ], Math.min( span[ 1 ], value ) );
	return within + ( value - within ) * elastic;
}

/** The nearest place within a span that is on the grid, if there is a grid. */
export function restingPlace(
	value: number,
	span: Span | undefined,
	grid = 0
): number {
	if ( ! grid || ! span ) {
		return restrain( value, span );
	}
	const cells: Span = [
		Math.ceil( span[ 0 ] / grid ),
		Math.floor( span[ 1 ] / grid ),
	];
	return grid * restrain( Math.round( value / grid ), cells );
}
