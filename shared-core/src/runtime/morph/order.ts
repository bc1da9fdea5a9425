import type { Settings } from '../../schema/resolve-morph';

function shuffled( items: number[] ): number[] {
	const left = [ ...items ];
	const drawOne = () =>
		left.splice( Math.floor( Math.random() * left.length ), 1 );
	return items.flatMap( drawOne );
}

/** The phrases of one round. It starts from the first, which shows without scripts too. */
export function roundOf( order: Settings[ 'order' ], total: number ): number[] {
	const rest = [ ...Array( total ).keys() ].slice( 1 );
	const back = [ ...rest ].reverse();
	switch ( order ) {
		case 'alternate':
			return [ 0, ...rest, ...back.slice( 1 ) ];
		case 'shuffle':
			return [ 0, ...shuffled( back ) ];
		case 'backward':
			return [ 0, ...back ];
		default:
			return [ 0, ...rest ];
	}
}
