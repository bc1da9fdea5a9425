/** The way that an effect travels. Each number is -1, 0 or 1. */
export interface Heading {
	/** Rightwards. */
	x: number;
	/** Downwards. */
	y: number;
	/** Towards the reader. */
	z: number;
	/** Clockwise. */
	turn: number;
}

const heading = ( parts: Partial< Heading > ): Heading => ( {
	x: 0,
	y: 0,
	z: 0,
	turn: 0,
	...parts,
} );

export const headings = {
	none: heading( {} ),
	up: heading( { y: -1 } ),
	down: heading( { y: 1 } ),
	left: heading( { x: -1 } ),
	right: heading( { x: 1 } ),
	'up-left': heading( { x: -1, y: -1 } ),
	'up-right': heading( { x: 1, y: -1 } ),
	'down-left': heading( { x: -1, y: 1 } ),
	'down-right': heading( { x: 1, y: 1 } ),
	forward: heading( { z: 1 } ),
	back: heading( { z: -1 } ),
	clockwise: heading( { turn: 1 } ),
	counterclockwise: heading( { turn: -1 } ),
	horizontal: heading( { x: 1 } ),
	vertical: heading( { y: 1 } ),
};

export type Direction = keyof typeof headings;

export const sides = [ 'up', 'down', 'left', 'right' ] as const;
export const corners = [
	'up-left',
	'up-right',
	'down-left',
	'down-right',
] as const;
export const depths = [ 'forward', 'back' ] as const;
export const turns = [ 'clockwise', 'counterclockwise' ] as const;
export const axes = [ 'horizontal', 'vertical' ] as const;

export const opposite = ( { x, y, z, turn }: Heading ): Heading => ( {
	x: -x,
	y: -y,
	z: -z,
	turn: -turn,
} );
