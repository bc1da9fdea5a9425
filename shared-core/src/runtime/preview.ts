import type { Layer } from '../schema/resolve';
import { traitsOf } from '../schema/triggers';
import type { Watcher } from '../timeline/roles/player';
import { allParts } from './all-parts';
import { timelineOver } from './chain';
import { createControls, type Controls } from './controls';
import { createPlayers } from './layers';
import { mimeOf } from './mime';

/** What follows a position has no pace of its own, and is shown over at least this many milliseconds. */
const SLOWEST_SCRUB = 1500;

/** A layer as a short film: it ends, and needs nothing of the visitor. */
function forPreview( layer: Layer ): Layer {
	const isScrubbed = traitsOf( layer.trigger ).plays === 'by-position';
	return {
		...layer,
		...( layer.repeat < 0 && { repeat: 1 } ),
		...( isScrubbed && {
			duration: Math.max( layer.duration, SLOWEST_SCRUB ),
		} ),
		...mimeOf( layer ),
		needs: layer.needs.filter( ( name ) => name !== 'replay' ),
	};
}

const leaveNoPose: Watcher = ( player ) =>
	player.on( 'finish', ( run ) => run.clear() );

/**
 * Plays layers for their author: now, whatever their triggers and the system's
 * settings, and always back to the element as it was.
 */
export function preview(
	element: HTMLElement,
	layers: Layer[],
	{ mount }: { mount?: HTMLElement } = {}
): Controls {
	const players = createPlayers( [ element ], layers.map( forPreview ), {
		...allParts,
		peers: new Set(),
		isStill: () => false,
		watchers: [ leaveNoPose ],
		mount,
	} );
	const controls = createControls( timelineOver( players, true ), players );
	controls.play();
	return controls;
}
