import type { Letter } from './letter';

/** Keyframes for each letter that is seen, all on one clock that runs from 0 to 1. */
export type Score = Map< Letter, PropertyIndexedKeyframes[] >;

/** Its easing, if it has its own, leads to the next key. */
export type Key = [ time: number, value: string | number, easing?: string ];

/** Holds the first value until its time and the last one after, so that no letter needs a delay of its own. */
export function write(
	score: Score,
	letter: Letter,
	property: string,
	easing: string,
	...keys: Key[]
): void {
	const all = [ [ 0, keys[ 0 ][ 1 ] ], ...keys, [ 1, keys.at( -1 )?.[ 1 ] ] ];
	score.set( letter, [
		...( score.get( letter ) ?? [] ),
		{
			[ property ]: all.map( ( key ) => `${ key[ 1 ] }` ),
			offset: all.map( ( key ) => Math.min( 1, key[ 0 ] as number ) ),
			easing: all.map( ( key ) => ( key as Key )[ 2 ] ?? easing ),
		},
	] );
}

/**
 * The transform that puts a letter's centre at a point, or at the end of an arm
 * that turns about that point. The turn is undone after the arm, so the letter
 * stays upright, and any easing carries it along a true arc.
 */
export const place = (
	letter: Letter,
	x: number,
	y: number,
	scaleX = 1,
	scaleY = scaleX,
	turn = 0,
	arm = '0,0'
): string =>
	`translate(${ x - letter.x + letter.pose[ 0 ] }px,${
		y - letter.y + letter.pose[ 1 ]
	}px)rotate(${ -turn }rad)translate(${ arm })rotate(${ turn }rad)scale(${ scaleX },${ scaleY })`;

/** The transform that leaves a letter as it is. */
export const stay = ( letter: Letter ): string =>
	place( letter, letter.x, letter.y, letter.pose[ 2 ], letter.pose[ 3 ] );

/** Scatter between -1 and 1 that is the same every time, so that an export matches the page. */
export const noise = ( seed: number ): number =>
	( Math.sin( seed * 12.9 + 1 ) * 437 ) % 1;
