import { windowOf } from '../../environment/window';
import type { Player, Run } from '../../timeline/roles/player';

/** Calls back whenever a layer's time may have changed: at each frame while it plays, and when it is moved. */
export function watchMoves( player: Player, onMove: () => void ): void {
	const view = windowOf( player.host );
	let frame = 0;
	const tick = () => {
		view.cancelAnimationFrame( frame );
		onMove();
		if ( player.timeline.isPlaying ) {
			frame = view.requestAnimationFrame( tick );
		}
	};
	// Whoever draws a run may be about to put it somewhere else, so the first look waits a frame.
	const watchRun = ( run: Run ) => {
		run.tracks.steerListeners.push( tick );
		view.cancelAnimationFrame( frame );
		frame = view.requestAnimationFrame( tick );
	};
	player.runs.forEach( watchRun );
	player.on( 'draw', watchRun );
	player.on( 'finish', tick );
	player.on( 'settle', tick );
	player.on( 'scrub', tick );
}
