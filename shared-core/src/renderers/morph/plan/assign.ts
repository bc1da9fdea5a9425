export interface Point {
	x: number;
	y: number;
}

const NONE = -1;

/**
 * Along one line, crossing and not crossing are often equally long. The tiny
 * square term settles such ties in favour of keeping the order.
 */
function travel( a: Point, b: Point ): number {
	const square = ( a.x - b.x ) ** 2 + ( a.y - b.y ) ** 2;
	return Math.sqrt( square ) + square * 1e-10;
}

/**
 * Pairs every point of the shorter list with one of the longer, for the least
 * total distance: the Hungarian method, one shortest augmenting path at a time.
 */
export function assign< P extends Point >( few: P[], many: P[] ): [ P, P ][] {
	if ( few.length > many.length ) {
		return assign( many, few ).map( ( [ a, b ] ) => [ b, a ] );
	}
	// A row is a point of `few`, and a column one of `many`.
	const costs = few.map( ( a ) => many.map( ( b ) => travel( a, b ) ) );
	const prices = many.map( () => 0 );
	const owners = many.map( () => NONE );

	few.forEach( ( _, newcomer ) => {
		const reach = many.map( () => Infinity );
		const cameFrom = many.map( () => NONE );
		const open = [ ...many.keys() ];
		const closed = [];
		let row = newcomer;
		let column = NONE;
		let base = 0;
		// Dijkstra's search, from the newcomer to the nearest column that has no owner.
		while ( true ) {
			let nearest = 0;
			for ( let index = 0; index < open.length; index++ ) {
				const other = open[ index ];
				const length = base + costs[ row ][ other ] - prices[ other ];
				if ( length < reach[ other ] ) {
					reach[ other ] = length;
					cameFrom[ other ] = column;
				}
				if ( reach[ other ] < reach[ open[ nearest ] ] ) {
					nearest = index;
				}
			}
			[ column ] = open.splice( nearest, 1 );
			row = owners[ column ];
			if ( row === NONE ) {
				break;
			}
			closed.push( column );
			base = reach[ column ] - costs[ row ][ column ] + prices[ column ];
		}
		// The new prices keep every cost that the next search meets from being negative.
		for ( const other of closed ) {
			prices[ other ] += reach[ other ] - reach[ column ];
		}
		// Each owner along the path moves on by one column, which makes room for the newcomer.
		while ( column !== NONE ) {
			const previous = cameFrom[ column ];
			owners[ column ] =
				previous === NONE ? newcomer : owners[ previous ];
			column = previous;
		}
	} );

	return owners.flatMap( ( row, column ): [ P, P ][] =>
		row === NONE ? [] : [ [ few[ row ], many[ column ] ] ]
	);
}
