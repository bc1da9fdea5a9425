import type { Watcher } from '../../timeline/roles/player';
import { steer } from '../../timeline/steer';

/** A highlight or an underline says something, so where it does not play it is simply there. */
export const showMarks: Watcher = ( player, signal ) => {
	const { layer, traits, timeline } = player;
	if (
		layer.form !== 'state' ||
		! layer.painter ||
		traits.plays !== 'by-itself'
	) {
		return;
	}
	const show = () => {
		if ( ! signal.aborted ) {
			timeline.draw();
			steer( timeline, timeline.duration, 1, false );
		}
	};
	player.on( 'arm', () => player.isStill() && show() );
	player.on( 'settle', show );
	player.on( 'skip', show );
};
