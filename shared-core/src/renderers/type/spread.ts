/* Type that changes takes other room. Pieces are not in the flow, so the page keeps still and they make room among themselves. */

/** Where some glyphs lie along their line. */
export interface Extent {
	left: number;
	width: number;
}

/**
 * How far to shift each of a group of neighbours, so that their gaps stay and the
 * group keeps its `anchor`: 0 for its left edge, 0.5 for its middle and 1 for its right.
 */
export function shiftsOf(
	atRest: Extent[],
	changed: Extent[],
	anchor: number
): number[] {
	const growths = changed.map(
		( { width }, index ) => width - atRest[ index ].width
	);
	const leftToRight = [ ...atRest.keys() ].sort(
		( a, b ) => atRest[ a ].left - atRest[ b ].left
	);
	const shifts: number[] = [];
	let pushed = -anchor * growths.reduce( ( sum, growth ) => sum + growth, 0 );
	for ( const index of leftToRight ) {
		shifts[ index ] = atRest[ index ].left + pushed - changed[ index ].left;
		pushed += growths[ index ];
	}
	return shifts;
}
