import type { Settings } from '../../schema/resolve-morph';

/** The phrases of one round. It starts from the first, which shows without scripts too. */
export function roundOf( order: Settings[ 'order' ], total: number ): number[] {
	const rest = [ ...Array( total ).keys() ].slice( 1 );
	const back = [ ...rest ].reverse();
	const draw = () => back.splice( Math.random() * back.length, 1 )[ 0 ];
	if ( order === 'alternate' ) {
		return [ 0, ...rest, ...back.slice( 1 ) ];
	}
	if ( order === 'shuffle' ) {
		return [ 0, ...rest.map( draw ) ];
	}
	return [ 0, ...( order === 'backward' ? back : rest ) ];
}
