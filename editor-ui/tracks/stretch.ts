/** The arithmetic of dragging a bar. */
export interface Stretch {
	start: number;
	end: number;
}

/** What is held: an end, or the bar as a whole. */
export type Grip = keyof Stretch | 'whole';

export interface Room {
	earliest: number;
	latest: number;
	shortest: number;
}

const clamp = ( value: number, min: number, max: number ) =>
	Math.max( min, Math.min( max, value ) );

/** Where a grip is. A whole bar is where it starts. */
export const placeOf = ( { start, end }: Stretch, grip: Grip ) =>
	grip === 'end' ? end : start;

/** The least and the most that a grip can be. */
export function reachOf(
	{ start, end }: Stretch,
	grip: Grip,
	{ earliest, latest, shortest }: Room
): [ number, number ] {
	if ( grip === 'end' ) {
		return [ Math.min( start + shortest, latest ), latest ];
	}
	const last = grip === 'start' ? end - shortest : latest - ( end - start );
	return [ earliest, Math.max( earliest, last ) ];
}

export function moveGrip(
	stretch: Stretch,
	grip: Grip,
	to: number,
	room: Room
): Stretch {
	const { start, end } = stretch;
	const place = clamp( to, ...reachOf( stretch, grip, room ) );
	return grip === 'whole'
		? { start: place, end: place + end - start }
		: { start, end, [ grip ]: place };
}

/** The edge of another bar if one is within `pull`, and otherwise the nearest step. */
export const snap = (
	value: number,
	step: number,
	edges: number[],
	pull: number
) =>
	edges.find( ( edge ) => Math.abs( edge - value ) <= pull ) ??
	Math.round( value / step ) * step;
