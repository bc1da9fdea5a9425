import type { Schedule } from '../roles/schedule';
import { staggerOrder } from './stagger-order';
import { staggerStep } from './stagger-step';

/** Staggers in any order, or deals a list of delays out over the pieces. */
export const stagger: Pick< Schedule, 'waitsOf' > = {
	waitsOf( layer, groupSizes ) {
		const { delays = [] } = layer;
		const ranks = groupSizes.flatMap( ( size ) =>
			staggerOrder( size, layer )
		);
		const step = staggerStep( layer, Math.max( 0, ...ranks ) );
		return ranks.map( ( rank, index ) =>
			delays.length > 0 ? delays[ index % delays.length ] : rank * step
		);
	},
};
