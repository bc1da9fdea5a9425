import type { Layer } from '../../schema/resolve';

export type Span = [ low: number, high: number ];
type Box = Pick< DOMRect, 'left' | 'top' | 'right' | 'bottom' >;

/** How far a box at rest may go across and down. Its own place is always within bounds. */
export function dragSpans(
	box: Box,
	frame: Box,
	{
		dragAxis,
		dragBounds,
		dragRange,
	}: Pick< Layer, 'dragAxis' | 'dragBounds' | 'dragRange' >
): Span[] {
	const span = ( low: number, high: number ): Span =>
		dragBounds === 'range'
			? [ -dragRange, dragRange ]
			: [ Math.min( 0, low ), Math.max( 0, high ) ];
	return [
		dragAxis === 'y'
			? [ 0, 0 ]
			: span( frame.left - box.left, frame.right - box.right ),
		dragAxis === 'x'
			? [ 0, 0 ]
			: span( frame.top - box.top, frame.bottom - box.bottom ),
	];
}

/** Keeps a value within a span, but for the share of the excess that `elastic` lets through. */
export function restrain(
	value: number,
	[ low, high ]: Span,
	elastic = 0
): number {
	const within = Math.max( low, Math.min( high, value ) );
	return within + ( value - within ) * elastic;
}
