/** The angle nearest to `angle` that points to `bearing`, so a drag past the top counts a turn. */
export const turnTowards = ( angle: number, bearing: number ) =>
	bearing + 360 * Math.round( ( angle - bearing ) / 360 );
