import { followPosition } from '../../timeline/follow';
import type { Player } from '../../timeline/roles/player';
import { clampShare } from '../../timeline/spans';
import { finish, lastTimeOf, stay, steer, timeOf } from '../../timeline/steer';
import type { Timeline } from '../../timeline/timeline';
import { Completion } from './completion';

/** Moves the timeline over some players for a program, and keeps the promise of its end. */
export class Transport {
	readonly completion: Completion;
	private isClosed = false;

	constructor(
		private timeline: Timeline,
		private players: Player[]
	) {
		this.completion = new Completion( players );
	}

	get time(): number {
		return this.completion.isOver
			? lastTimeOf( this.timeline )
			: timeOf( this.timeline );
	}

	/** Whether it stands between its ends, so that playing would go on from there. */
	get isPausedMidway(): boolean {
		const { isDrawn, isPlaying, duration } = this.timeline;
		return (
			isDrawn &&
			! isPlaying &&
			! this.completion.isOver &&
			this.time < duration
		);
	}

	goTo( time: number, rate: number, isPlaying: boolean ): void {
		if ( this.draw() ) {
			const { timeline } = this;
			steer(
				timeline,
				Math.max( 0, Math.min( time, timeline.duration ) ),
				rate,
				isPlaying
			);
		}
	}

	/** Follows a share of its length. Where nothing may move, the content is simply there. */
	showAt( share: number ): void {
		if ( this.players.every( ( player ) => player.isStill() ) ) {
			this.players.forEach( ( player ) => player.settle() );
		} else if ( this.draw() ) {
			followPosition( this.timeline, {
				progress: clampShare( share || 0 ),
			} );
		}
	}

	play( rate: number ): void {
		const { timeline, players, time } = this;
		const fresh = players.filter( ( player ) => ! player.timeline.isDrawn );
		const isResuming = this.isPausedMidway;
		if ( ! this.draw() ) {
			return;
		}
		const { duration } = timeline;
		const hasEnded =
			rate > 0 ? time >= duration : time <= 0 && isFinite( duration );
		const start = rate > 0 ? 0 : duration;
		this.goTo( hasEnded ? start : time, rate, true );
		// A layer that was over before a pause does not start again with the rest.
		const starting = fresh.filter(
			( player ) => ! isResuming || player.timeline.isPlaying
		);
		starting.forEach( ( player ) => player.announce( 'start' ) );

		// Without motion, what was asked for still happens, at once.
		const still = players.filter( ( player ) => player.isStill() );
		if ( still.length === players.length ) {
			this.finish();
		} else {
			still.forEach( ( player ) => player.settle() );
		}
	}

	pause(): void {
		stay( this.timeline, this.timeline.rate, false );
	}

	finish(): void {
		if ( ! this.completion.isOver && this.draw() ) {
			finish( this.timeline );
			this.completion.end();
		}
	}

	close(): void {
		this.isClosed = true;
		this.completion.end();
	}

	/** False if there is nothing left to draw. A fault in drawing must not leave content hidden. */
	private draw(): boolean {
		if ( this.isClosed ) {
			return false;
		}
		try {
			this.timeline.draw();
		} catch ( error ) {
			this.players.forEach( ( player ) => player.settle() );
			throw error;
		}
		this.completion.restart();
		return true;
	}
}
