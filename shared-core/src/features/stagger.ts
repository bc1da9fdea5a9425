import type { Feature } from '../runtime/types';
import { staggerOrder } from '../timeline/schedule/stagger-order';
import { staggerStep } from '../timeline/schedule/stagger-step';

/** Staggers in any order, and deals lists of delays and effects out over the pieces. */
export const stagger: Feature = ( player ) => {
	const { layer } = player;
	const { delays, dealt } = layer;

	player.waits = ( { targets, groups = [] } ) => {
		const sizes: number[] = [];
		let next = 0;
		for ( const target of targets ) {
			// Groups and targets are both in reading order.
			if ( groups[ next ]?.contains( target ) || ! sizes[ 0 ] ) {
				sizes.push( 0 );
				next++;
			}
			sizes[ sizes.length - 1 ]++;
		}
		const ranks = sizes.flatMap( ( size ) => staggerOrder( size, layer ) );
		const step = staggerStep( layer, Math.max( 0, ...ranks ) );
		return ranks.map( ( rank, index ) =>
			delays?.length ? delays[ index % delays.length ] : rank * step
		);
	};

	if ( dealt && ! layer.painter ) {
		player.paint = ( run ) => {
			const frames = dealt.map( run.compile );
			run.targets.forEach( ( target, index ) =>
				run.add( target, frames[ index % frames.length ], index )
			);
		};
	}
};
