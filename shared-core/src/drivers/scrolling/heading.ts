/** Pixels that scrolling must go back before it counts as a turn. A trackpad wavers by less. */
const SLACK = 12;

export interface Heading {
	way?: 'down' | 'up';
	/** The furthest that it has gone that way. */
	furthest: number;
}

export function nextHeading( heading: Heading, position: number ): Heading {
	const moved = position - heading.furthest;
	const way = moved > 0 ? 'down' : 'up';
	return moved !== 0 && ( way === heading.way || Math.abs( moved ) > SLACK )
		? { way, furthest: position }
		: heading;
}
