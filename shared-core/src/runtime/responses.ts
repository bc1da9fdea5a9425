/** How a layer answers a gesture or a request, from wherever its animation is. */
import type { Player, Run } from '../timeline/roles/player';
import { setRounds, steer, timeOf } from '../timeline/steer';

/** Whether it keeps its last pose, and so has something to take back. */
const keepsPose = ( { layer: { form } }: Player ) =>
	form === 'state' || form === 'exit';

/** How many rounds a repeating run is to play: all while held, or up to the next that ends at rest. */
function roundsFor( { layer }: Player, run: Run, isHeld: boolean ): number {
	const all = layer.repeat < 0 ? Infinity : layer.repeat + 1;
	if ( isHeld ) {
		return all;
	}
	const roundsToRest = layer.alternate && layer.form !== 'entrance' ? 2 : 1;
	const current =
		run.tracks.clock?.effect?.getComputedTiming().currentIteration ?? 0;
	return Math.min(
		all,
		roundsToRest * Math.ceil( ( current + 1 ) / roundsToRest )
	);
}

function turn( player: Player, run: Run, isHeld: boolean ): void {
	if ( player.layer.repeat ) {
		setRounds( run, roundsFor( player, run, isHeld ) );
	}
	if ( keepsPose( player ) ) {
		steer(
			run,
			Math.min( timeOf( run ), run.duration ),
			isHeld ? 1 : -1,
			true
		);
	} else if ( ! run.isPlaying ) {
		run.clear();
	}
}

export function hold(
	player: Player,
	subject: HTMLElement,
	isHeld: boolean
): void {
	const run = player.runOf( subject );
	if ( run ) {
		turn( player, run, isHeld );
	} else if ( isHeld ) {
		// Subjects that all answer to one card play as one run, and so are staggered.
		const answersCard = player.layer.source && ! player.traits.follows;
		player.start( answersCard ? player.subjects : [ subject ] );
	}
	player.emit( 'hold', { subject, isHeld } );
}

/** A second request undoes a pose, stops an endless loop, and starts anything else again. */
export function toggle( player: Player ): void {
	const [ run ] = player.runs;
	const { repeat } = player.layer;
	if ( ! run ) {
		player.start();
	} else if ( repeat < 0 ) {
		run.clear();
	} else if ( keepsPose( player ) && ! repeat ) {
		steer( run, timeOf( run ), -run.rate, true );
	} else {
		run.clear();
		player.start();
	}
}
