import type { Watcher } from '../../timeline/roles/player';
import { everyTime } from './replay-every-time';
import { oncePerVisit } from './replay-per-visit';

const watch: Watcher = ( player, signal ) => {
	const { layer, traits } = player;
	if ( traits.replays?.includes( layer.replay ) ) {
		const replays = layer.replay === 'visit' ? oncePerVisit : everyTime;
		replays( player, signal );
	}
};

/** The `replay` option, for the triggers that obey it. */
export const replay = { watch };
