import type { Layer } from '../../schema/resolve';
import type { Dragged, Offset } from './dragged';

type Point = Pick< PointerEvent, 'x' | 'y' >;

/** Gives the offset that the pointer asks for, at each point of one drag. */
export type Pull = ( point: Point ) => Offset;

function turning( { centre, offset }: Dragged, down: Point ): Pull {
	const bearingOf = ( { x, y }: Point ) =>
		( Math.atan2( y - centre.y, x - centre.x ) * 180 ) / Math.PI;
	let angle = offset[ 2 ];
	let before = bearingOf( down );
	return ( point ) => {
		const bearing = bearingOf( point );
		// The short way round, so that it can make many turns.
		angle += ( ( bearing - before + 540 ) % 360 ) - 180;
		before = bearing;
		return [ 0, 0, angle ];
	};
}

function sliding( { offset }: Dragged, down: Point, locks: boolean ): Pull {
	let isAcross: boolean | undefined;
	return ( { x, y } ) => {
		const across = x - down.x;
		const downwards = y - down.y;
		isAcross ??= Math.abs( across ) > Math.abs( downwards );
		return [
			offset[ 0 ] + ( locks && ! isAcross ? 0 : across ),
			offset[ 1 ] + ( locks && isAcross ? 0 : downwards ),
			0,
		];
	};
}

export const pullOf = (
	dragged: Dragged,
	down: Point,
	{ dragAxis }: Layer
): Pull =>
	dragAxis === 'turn'
		? turning( dragged, down )
		: sliding( dragged, down, dragAxis === 'lock' );
