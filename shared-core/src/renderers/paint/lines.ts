import { bottom, gapBetween, middle, union } from '../../text/box';
import type { Box } from '../../text/types';

/** Whether a box follows on in a line, in either direction, with less than its height between. */
const carriesOn = ( line: Box, next: Box ) =>
	middle( next ) > line.y &&
	middle( next ) < bottom( line ) &&
	Math.max( gapBetween( line, next ), gapBetween( next, line ) ) <
		next.height;

/** Joins boxes that follow one another on a line, or all of them. */
export function joinBoxes( boxes: Box[], all?: boolean ): Box[] {
	const lines: Box[] = [];
	for ( const next of boxes ) {
		const line = lines.at( -1 );
		if ( line && ( all || carriesOn( line, next ) ) ) {
			lines[ lines.length - 1 ] = union( line, next );
		} else {
			lines.push( next );
		}
	}
	return lines;
}

/** A drop cap stands beside several lines, and would make one of them all. */
export function withoutDropCap( boxes: Box[] ): Box[] {
	const [ first, second ] = boxes;
	const isDropCap =
		second &&
		first.height > 2 * second.height &&
		second.y < bottom( first ) &&
		second.x !== first.x;
	return isDropCap ? boxes.slice( 1 ) : boxes;
}
