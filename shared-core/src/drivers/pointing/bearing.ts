/** Where a pointer is for a box. Pure geometry. */
import type { Bearing } from './pose';

export interface Point {
	x: number;
	y: number;
}
export type Box = Pick< DOMRect, 'x' | 'y' | 'width' | 'height' >;

/** A piece of text feels the pointer this many of its own heights away. */
const PIECE_RADIUS = 1.4;
/** A piece is fully to one side at this share of that radius. With less, letters pile up. */
const SIDE = 0.65;

const clamp = ( value: number ) => Math.max( -1, Math.min( 1, value ) );

/** 1 at no distance and 0 from the radius on, with no kink at either. */
const falloff = ( distance: number, radius: number ): number =>
	distance > radius ? 0 : ( 1 - ( distance / radius || 0 ) ** 2 ) ** 2;

const fromCentre = ( { x, y }: Point, box: Box ): Point => ( {
	x: x - box.x - box.width / 2,
	y: y - box.y - box.height / 2,
} );

const beyond = ( offset: number, size: number ) =>
	Math.max( 0, Math.abs( offset ) - size / 2 );

/**
 * For a block, which is fully near anywhere inside. `travel` is the most pixels that
 * it moves: it never goes further than the pointer is from its centre, and so stays under it.
 */
export function blockBearing(
	point: Point,
	box: Box,
	reach: number,
	travel = 0
): Bearing {
	const { x, y } = fromCentre( point, box );
	return {
		x: clamp( x / Math.max( 1, box.width / 2, travel ) ),
		y: clamp( y / Math.max( 1, box.height / 2, travel ) ),
		nearness: falloff(
			Math.hypot( beyond( x, box.width ), beyond( y, box.height ) ),
			reach
		),
	};
}

/** For a piece of text, which is fully near only along its middle. */
export function pieceBearing( point: Point, box: Box, reach: number ): Bearing {
	const { x, y } = fromCentre( point, box );
	const radius = Math.max( 1, reach + PIECE_RADIUS * box.height );
	const middle = Math.max( 0, box.width - box.height );
	return {
		x: clamp( x / Math.max( SIDE * radius, box.width / 2 ) ),
		y: clamp( y / ( SIDE * radius ) ),
		nearness: falloff( Math.hypot( beyond( x, middle ), y ), radius ),
	};
}
