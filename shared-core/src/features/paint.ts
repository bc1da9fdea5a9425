import { endOf, isRunning, steer } from '../runtime/steer';
import type { Feature } from '../runtime/types';
import { windowOf } from '../environment/window';
import { painters } from '../renderers/paint/painters';

/** Hands the drawing to the effect's painter. */
export const paint: Feature = ( player ) => {
	const { host, layer, context, wait, settle } = player;
	const painter = painters[ layer.painter as string ];
	const view = windowOf( host );
	// An export, or the preview of a drag, takes the painter away.
	if ( ! painter ) {
		return;
	}

	player.paint = ( run ) => {
		const draws: Array< () => void > = [];
		let frame = 0;
		const tick = () => {
			view.cancelAnimationFrame( frame );
			draws.forEach( ( draw ) => draw() );
			if ( isRunning( run ) ) {
				frame = view.requestAnimationFrame( tick );
			}
		};
		painter( { ...run, onFrame: ( draw ) => draws.push( draw ) } );
		if ( draws[ 0 ] ) {
			run.watchers.push( tick );
			run.onClear( () => view.cancelAnimationFrame( frame ) );
			tick();
		}
	};

	// A highlight or an underline says something, so without motion it is simply there.
	if (
		layer.form === 'state' &&
		/view|load|after|with/.test( layer.trigger )
	) {
		const showDrawn = () => {
			const run = player.build();
			steer( run, endOf( run ), 1, false );
		};
		player.wait = ( subjects ) =>
			context.isStill( player ) ? showDrawn() : wait( subjects );
		player.settle = () => {
			settle();
			showDrawn();
		};
	}
};
