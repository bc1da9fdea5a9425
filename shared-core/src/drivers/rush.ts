import type { Stop } from '../runtime/types';

/** The milliseconds over which a rush is judged. */
const SPAN = 500;
const MOST_ENTRANCES = 12;
/** A jump or two, to an anchor say, is no rush. */
const MOST_STEPS = 3;

const arrivals: Array< [ top: number, show: Stop ] > = [];

/**
 * Notes that an entrance is due. If the visitor is scrolling past many, faster
 * than they can play, it calls `show` for them all: they would leave the screen
 * blank, and stall a slow phone.
 */
export function showIfRushed( show: Stop ): void {
	setTimeout( () => arrivals.shift(), SPAN );
	if (
		arrivals.push( [ scrollY, show ] ) > MOST_ENTRANCES &&
		new Set( arrivals.map( ( [ top ] ) => top ) ).size > MOST_STEPS &&
		Math.abs( scrollY - arrivals[ 0 ][ 0 ] ) > innerHeight
	) {
		arrivals.forEach( ( [ , reveal ] ) => reveal() );
	}
}
