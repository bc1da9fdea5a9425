import type { Layer } from '../../schema/resolve';
import { seededRandom } from './random';

const CURVES = {
	linear: ( t: number ) => t,
	'ease-in': ( t: number ) => t * t,
	'ease-out': ( t: number ) => t * ( 2 - t ),
	'ease-in-out': ( t: number ) => t * t * ( 3 - 2 * t ),
};

type Order = Partial<
	Pick< Layer, 'staggerFrom' | 'staggerIndex' | 'staggerEasing' | 'seed' >
>;

/** How many steps after the first to start each of `count` pieces starts. */
export function staggerOrder(
	count: number,
	{ staggerFrom, staggerIndex = 0, staggerEasing = 'linear', seed = 0 }: Order
): number[] {
	const last = count - 1;
	const origin =
		{
			last,
			center: last / 2,
			edges: last / 2,
			index: Math.min( staggerIndex, last ),
		}[ staggerFrom as string ] ?? 0;
	const ranks = Array.from( { length: count }, ( _, index ) => {
		const away = Math.abs( index - origin );
		return Math.floor( staggerFrom === 'edges' ? origin - away : away );
	} );
	if ( staggerFrom === 'random' ) {
		const random = seededRandom( seed );
		for ( let index = last; index > 0; index-- ) {
			const other = Math.floor( random() * ( index + 1 ) );
			[ ranks[ index ], ranks[ other ] ] = [
				ranks[ other ],
				ranks[ index ],
			];
		}
	}
	const highest = Math.max( 1, ...ranks );
	return ranks.map(
		( rank ) => highest * CURVES[ staggerEasing ]( rank / highest )
	);
}
