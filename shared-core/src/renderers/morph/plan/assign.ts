export interface Point {
	x: number;
	y: number;
}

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
	const costs = few.map( ( a ) => many.map( ( b ) => travel( a, b ) ) );
	const prices = many.map( () => 0 );
	const owners = many.map( () => -1 );

	few.forEach( ( _, newcomer ) => {
		const reach = many.map( () => Infinity );
		const cameFrom = many.map( () => -1 );
		const open = [ ...many.keys() ];
		const closed = [];
		let row = newcomer;
		let column = -1;
		let base = 0;
		for (;;) {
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
			if ( row < 0 ) {
				break;
			}
			closed.push( column );
			base = reach[ column ] - costs[ row ][ column ] + prices[ column ];
		}
		for ( const other of closed ) {
			prices[ other ] += reach[ other ] - reach[ column ];
		}
		for ( ; column >= 0; column = cameFrom[ column ] ) {
			owners[ column ] = owners[ cameFrom[ column ] ] ?? newcomer;
		}
	} );

	return owners.flatMap( ( row, column ): [ P, P ][] =>
		row < 0 ? [] : [ [ few[ row ], many[ column ] ] ]
	);
}
