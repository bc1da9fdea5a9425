import type { Letter } from './letter';

/** Keyframes for each letter that is seen, all on one clock that runs from 0 to 1. */
export type Score = Map< Letter, Keyframe[] >;

/** Its easing, if it has its own, leads to the next key. */
export type Key = [ time: number, value: string | number, easing?: string ];

/** A stretch of the clock. */
export type Span = [ start: number, end: number ];

/**
 * Adds the keys of one property to a letter's keyframes. It holds the first value
 * until its time and the last one after, so that no letter needs a delay of its own.
 */
export function write(
	score: Score,
	letter: Letter,
	property: string,
	easing: string,
	...keys: Key[]
): void {
	const [ firstTime, firstValue ] = keys[ 0 ];
	const [ lastTime, lastValue ] = keys[ keys.length - 1 ];
	const lead: Key[] = firstTime > 0 ? [ [ 0, firstValue ] ] : [];
	const tail: Key[] = lastTime < 1 ? [ [ 1, lastValue ] ] : [];
	const added = [ ...lead, ...keys, ...tail ].map(
		( [ time, value, ownEasing ] ): Keyframe => ( {
			[ property ]: value,
			offset: Math.min( 1, time ),
			easing: ownEasing ?? easing,
		} )
	);
	const keyframes = [ ...( score.get( letter ) ?? [] ), ...added ];
	keyframes.sort( ( a, b ) => Number( a.offset ) - Number( b.offset ) );
	score.set( letter, keyframes );
}

/** The translation that puts a letter's centre at a point. */
export const moveTo = ( letter: Letter, x: number, y: number ): string => {
	const right = x - letter.x + letter.pose.right;
	const down = y - letter.y + letter.pose.down;
	return `translate(${ right }px,${ down }px)`;
};

/** The transform that puts a letter's centre at a point, at some scale. */
export const place = (
	letter: Letter,
	x: number,
	y: number,
	scaleX = 1,
	scaleY = scaleX
): string => `${ moveTo( letter, x, y ) } scale(${ scaleX },${ scaleY })`;

/** The transform that leaves a letter as it is. */
export const stay = ( letter: Letter ): string =>
	place( letter, letter.x, letter.y, letter.pose.scaleX, letter.pose.scaleY );

/** Scatter between -1 and 1 that is the same every time, so that an export matches the page. */
export const noise = ( seed: number ): number =>
	( Math.sin( seed * 12.9 + 1 ) * 437 ) % 1;
