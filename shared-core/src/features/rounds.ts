import { isRunning, timeOf } from '../runtime/steer';
import type { Feature, Player, Run } from '../runtime/types';
import { windowOf } from '../environment/window';
import { roundTiming } from '../timeline/schedule/round-timing';
import { restWhenUnseen } from './rest';

/** Web Animations have no event for a new round, so a timer is set for the next. */
function announceRounds( player: Player, run: Run ): void {
	const view = windowOf( player.host );
	const [ clock ] = run.animations;
	let round: number | undefined;
	let timer = 0;
	const check = () => {
		view.clearTimeout( timer );
		const {
			currentIteration,
			delay = 0,
			duration,
		} = clock.effect?.getComputedTiming() ?? {};
		const before = round;
		round = currentIteration ?? 0;
		if ( isRunning( run ) ) {
			const next =
				delay +
				( round + +( clock.playbackRate > 0 ) ) * Number( duration );
			timer = view.setTimeout(
				check,
				Math.max( 0, ( next - timeOf( run ) ) / clock.playbackRate ) +
					16
			);
		}
		if ( round !== ( before ?? round ) ) {
			player.emit( 'round' );
		}
	};
	run.watchers.push( check );
	run.onClear( () => view.clearTimeout( timer ) );
	check();
}

/** Repeats a layer: a number of rounds or endlessly, alternating, with pauses or in a shared cycle. */
export const rounds: Feature = ( player ) => {
	const { layer, build } = player;
	if ( /scroll|drag/.test( layer.trigger ) ) {
		return;
	}
	player.timing = ( wait, longest ) => roundTiming( layer, wait, longest );
	player.build = ( subjects ) => {
		const run = build( subjects );
		if ( layer.cycle && layer.repeat < 0 ) {
			run.animations.forEach(
				( animation ) => ( animation.startTime = 0 )
			);
		}
		announceRounds( player, run );
		return run;
	};
	if ( layer.repeat < 0 ) {
		restWhenUnseen( player );
	}
};
