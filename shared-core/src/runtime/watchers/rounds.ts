import { windowOf } from '../../environment/window';
import type { Player, Run, Watcher } from '../../timeline/roles/player';
import { roundTiming } from '../../timeline/schedule/round-timing';
import { timeOf } from '../../timeline/steer';
import { restWhenUnseen } from './rest';

/** Milliseconds after a round's end at which the next has surely begun. */
const A_FRAME = 16;

/** Web Animations have no event for a new round, so a timer is set for the next. */
function announceRounds( player: Player, run: Run ): void {
	const view = windowOf( player.host );
	let round: number | undefined;
	let timer = 0;

	function check() {
		view.clearTimeout( timer );
		const {
			currentIteration,
			delay = 0,
			duration,
		} = run.tracks.clock?.effect?.getComputedTiming() ?? {};
		const before = round;
		round = currentIteration ?? 0;
		if ( run.isPlaying ) {
			const boundary =
				delay +
				( run.rate > 0 ? round + 1 : round ) * Number( duration );
			const wait = Math.max( 0, ( boundary - timeOf( run ) ) / run.rate );
			timer = view.setTimeout( check, wait + A_FRAME );
		}
		if ( before !== undefined && round !== before ) {
			player.announce( 'round' );
		}
	}

	run.tracks.steerListeners.push( check );
	run.onErase( () => view.clearTimeout( timer ) );
	// A run that is drawn anew is first put back in its round.
	queueMicrotask( () => run.isDrawn && check() );
}

const watch: Watcher = ( player, signal ) => {
	const { repeat, cycle } = player.layer;
	if ( ! repeat ) {
		return;
	}
	const isEndless = repeat < 0;
	player.on( 'draw', ( run ) => {
		// Loops that count from the page's own zero keep in step, whenever they start.
		if ( cycle && isEndless ) {
			run.tracks.animations.forEach(
				( animation ) => ( animation.startTime = 0 )
			);
		}
		announceRounds( player, run );
	} );
	if ( isEndless ) {
		restWhenUnseen( player, signal );
	}
};

/** Repeats a layer: a number of rounds or endlessly, alternating, with pauses or in a shared cycle. */
export const rounds = { timingOf: roundTiming, watch };
