import { motionValue, type MotionValue } from 'motion';
import type { Player } from '../../timeline/roles/player';
import { clampShare } from '../../timeline/spans';
import type { Timeline } from '../../timeline/timeline';
import { watchMoves } from './moves';

/** How far the first endless run is through its round. */
function roundShare( players: Player[], time: number ): number {
	const endless = players
		.flatMap( ( player ) => player.runs )
		.find( ( run ) => ! isFinite( run.duration ) );
	const round = Number( endless?.tracks.clock?.effect?.getTiming().duration );
	return ( time % round ) / round;
}

/** The progress of some layers as a Motion value. Only this makes them call back at each frame. */
export function progressOf(
	timeline: Timeline,
	players: Player[],
	time: () => number
): MotionValue< number > {
	function read(): number {
		// A scroll layer is not drawn at rest or far from the screen, but still has a place.
		const { lastScrub, timeline: own } = players[ 0 ] ?? {};
		if ( lastScrub && ( own.position === lastScrub || ! own.isDrawn ) ) {
			return lastScrub.progress;
		}
		const { duration } = timeline;
		const share = isFinite( duration )
			? time() / duration
			: roundShare( players, time() );
		return clampShare( share || 0 );
	}

	const value = motionValue( read() );
	players.forEach( ( player ) =>
		watchMoves( player, () => value.set( read() ) )
	);
	return value;
}
