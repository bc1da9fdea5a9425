import type { Channel } from './recording';

/** Keys for a value read on every frame from `first`, without those that a straight line between others gives. */
export function toChannel(
	samples: number[][],
	first: number,
	tolerance: number
): Channel {
	const fits = ( from: number, to: number ) =>
		samples.slice( from + 1, to ).every( ( sample, step ) =>
			sample.every( ( value, axis ) => {
				const start = samples[ from ][ axis ];
				const share = ( step + 1 ) / ( to - from );
				const line = start + ( samples[ to ][ axis ] - start ) * share;
				return Math.abs( line - value ) <= tolerance;
			} )
		);
	const kept = [ 0 ];
	for ( let index = 1; index < samples.length; index++ ) {
		if (
			index === samples.length - 1 ||
			! fits( kept[ kept.length - 1 ], index + 1 )
		) {
			kept.push( index );
		}
	}
	const keys = kept.map( ( index ) => ( {
		frame: first + index,
		value: samples[ index ].map( ( value ) => +value.toFixed( 2 ) ),
	} ) );
	const moves = keys.some(
		( { value } ) => `${ value }` !== `${ keys[ 0 ].value }`
	);
	return moves ? keys : keys.slice( 0, 1 );
}
