import type { Run } from './types';

/** Puts a run at a time, playing at a rate or paused. */
export function steer(
	run: Run,
	time: number,
	rate: number,
	isPlaying: boolean
): void {
	for ( const animation of run.animations ) {
		animation.playbackRate = rate;
		// Away from either end, play() does not rewind, which it cannot do when endless.
		animation.currentTime = Math.min( 1, endOf( run ) / 2 );
		if ( isPlaying ) {
			animation.play();
		} else {
			animation.pause();
		}
		animation.currentTime = time;
	}
	run.watchers.forEach( ( watcher ) => watcher() );
}

export const timeOf = ( run: Run ): number =>
	+( run.animations[ 0 ].currentTime as number );

export const endOf = ( run: Run ): number =>
	+( run.animations[ 0 ].effect?.getComputedTiming().endTime as number );

export const isRunning = ( run: Run ): boolean =>
	run.animations[ 0 ]?.playState === 'running';
