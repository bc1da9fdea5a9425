import type { Player } from '../timeline/roles/player';
import { finish, lastTimeOf, stay, steer, timeOf } from '../timeline/steer';
import type { Timeline } from '../timeline/timeline';
import { Completion } from './completion';

/** All times are milliseconds. */
export interface Controls {
	/** Goes on from where it is, or from the start once it has ended. */
	play: () => void;
	pause: () => void;
	/** Plays in the other direction, from where it is. */
	reverse: () => void;
	/** Goes to a time, and stays playing or paused. */
	seek: ( time: number ) => void;
	/** 1 is the normal speed. */
	speed: ( rate: number ) => void;
	/** Jumps to the end. */
	finish: () => void;
	/** Goes back to the first frame, and pauses there. */
	reset: () => void;
	/** Leaves the elements as they were, and stops listening. */
	destroy: () => void;
	readonly time: number;
	/** Infinity for an endless loop. */
	readonly duration: number;
	readonly playing: boolean;
	/** Resolves at the end of this playing, or when it is destroyed. It never rejects. */
	readonly finished: Promise< void >;
}

/** Gives a program the timeline over `players`. `owned` are destroyed with it. */
export function createControls(
	timeline: Timeline,
	players: Player[],
	owned = players
): Controls {
	const completion = new Completion( players );
	let isDestroyed = false;

	// What a trigger starts later keeps to the speed that was set.
	for ( const player of players ) {
		player.on( 'draw', ( run ) => {
			if ( timeline.rate > 0 && timeline.rate !== 1 ) {
				stay( run, timeline.rate, true );
			}
		} );
	}

	const time = () =>
		completion.isOver ? lastTimeOf( timeline ) : timeOf( timeline );

	/** A fault in drawing must not leave content hidden. */
	function draw() {
		try {
			timeline.draw();
		} catch ( error ) {
			players.forEach( ( player ) => player.settle() );
			throw error;
		}
		completion.restart();
	}

	function goTo( to: number, rate: number, isPlaying: boolean ) {
		if ( ! isDestroyed ) {
			draw();
			steer(
				timeline,
				Math.max( 0, Math.min( to, timeline.duration ) ),
				rate,
				isPlaying
			);
		}
	}

	function jumpToEnd() {
		if ( ! completion.isOver ) {
			draw();
			finish( timeline );
			completion.end();
		}
	}

	function play( rate: number ) {
		if ( isDestroyed ) {
			return;
		}
		const now = time();
		const fresh = players.filter( ( player ) => ! player.timeline.isDrawn );
		draw();
		const { duration } = timeline;
		const hasEnded =
			rate > 0 ? now >= duration : now <= 0 && isFinite( duration );
		const start = rate > 0 ? 0 : duration;
		goTo( hasEnded ? start : now, rate, true );
		fresh.forEach( ( player ) => player.announce( 'start' ) );

		// Without motion, what was asked for still happens, at once.
		const still = players.filter( ( player ) => player.isStill() );
		if ( still.length === players.length ) {
			jumpToEnd();
		} else {
			still.forEach( ( player ) => player.settle() );
		}
	}

	return {
		play: () => play( timeline.rate ),
		pause: () => stay( timeline, timeline.rate, false ),
		reverse: () => play( -timeline.rate ),
		seek: ( to ) => goTo( to || 0, timeline.rate, timeline.isPlaying ),
		speed( factor ) {
			if ( ! ( factor > 0 && isFinite( factor ) ) ) {
				throw new RangeError(
					'Letterplay: speed must be a number above 0.'
				);
			}
			stay( timeline, Math.sign( timeline.rate ) * factor, true );
		},
		finish: jumpToEnd,
		reset: () => goTo( 0, Math.abs( timeline.rate ), false ),
		destroy() {
			isDestroyed = true;
			owned.forEach( ( player ) => player.destroy() );
			completion.end();
		},
		get time() {
			return time();
		},
		get duration() {
			return timeline.duration;
		},
		get playing() {
			return timeline.isPlaying;
		},
		get finished() {
			return completion.promise;
		},
	};
}
