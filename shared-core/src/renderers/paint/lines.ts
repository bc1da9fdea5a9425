/** Left, top, right and bottom. */
export type Box = [ number, number, number, number ];

/** Joins boxes that follow one another on a line, or all of them. */
export function joinBoxes( boxes: Box[], all?: boolean ): Box[] {
	const lines: Box[] = [];
	for ( const box of boxes ) {
		const [ left, top, right, bottom ] = box;
		const middle = ( top + bottom ) / 2;
		const last = lines.at( -1 );
		if (
			last &&
			( all ||
				( middle > last[ 1 ] &&
					middle < last[ 3 ] &&
					Math.max( left - last[ 2 ], last[ 0 ] - right ) <
						bottom - top ) )
		) {
			box.forEach(
				( edge, side ) =>
					( last[ side ] = Math[ side < 2 ? 'min' : 'max' ](
						edge,
						last[ side ]
					) )
			);
		} else {
			lines.push( [ ...box ] );
		}
	}
	return lines;
}

const heightOf = ( [ , top, , bottom ]: Box ) => bottom - top;

/** A drop cap stands beside several lines, and would make one of them all. */
export const withoutDropCap = ( boxes: Box[] ): Box[] =>
	boxes[ 1 ] &&
	heightOf( boxes[ 0 ] ) > 2 * heightOf( boxes[ 1 ] ) &&
	boxes[ 1 ][ 1 ] < boxes[ 0 ][ 3 ] &&
	boxes[ 1 ][ 0 ] !== boxes[ 0 ][ 0 ]
		? boxes.slice( 1 )
		: boxes;
