import { allParts } from '../../shared-core/src/runtime/all-parts';
import type { LayerPlayer } from '../../shared-core/src/runtime/layer-player';
import { createPlayers } from '../../shared-core/src/runtime/layers';
import type { Stage } from './session';

/** The players that visitors get, not yet armed. They end with the stage. */
export function playersOn( { found, mount, signal }: Stage ): LayerPlayer[] {
	const context = {
		...allParts,
		peers: new Set< never >(),
		isStill: () => false,
		watchers: [],
		mount,
	};
	return found.flatMap( ( { element, layers } ) => {
		const made = createPlayers( [ element ], layers, context );
		signal.addEventListener( 'abort', () =>
			made.forEach( ( player ) => player.destroy() )
		);
		return made;
	} );
}
