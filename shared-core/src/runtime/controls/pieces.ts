import type { Player, Run } from '../../timeline/roles/player';
import { timeOf } from '../../timeline/steer';
import { watchMoves } from './moves';

type Phase = 'before' | 'during' | 'after';
type Report = (
	name: 'piecestart' | 'pieceend',
	piece: HTMLElement,
	index: number
) => void;

/** Reports each target of a layer as it begins and ends its move, in either direction. A layer that repeats reports its first round. */
export function watchPieces( player: Player, report: Report ): void {
	const { delay, duration } = player.layer;
	const phases = new WeakMap< Run, Phase[] >();

	function compare( run: Run, time: number ) {
		const before = phases.get( run ) ?? [];
		const now = run.waits.map( ( wait ): Phase => {
			const spent = time - delay - wait;
			if ( spent >= duration ) {
				return 'after';
			}
			return spent > 0 ? 'during' : 'before';
		} );
		phases.set( run, now );
		now.forEach( ( phase, index ) => {
			const was =
				before[ index ] ?? ( run.rate < 0 ? 'after' : 'before' );
			if ( phase !== was && was !== 'during' ) {
				report( 'piecestart', run.targets[ index ], index );
			}
			if ( phase !== was && phase !== 'during' ) {
				report( 'pieceend', run.targets[ index ], index );
			}
		} );
	}

	// A run that has finished may be gone already, and no longer knows its time.
	player.on( 'finish', ( run ) =>
		compare( run, run.rate < 0 ? 0 : Infinity )
	);
	watchMoves( player, () =>
		player.runs.forEach( ( run ) => compare( run, timeOf( run ) ) )
	);
}
