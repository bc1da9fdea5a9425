import { endOf, isRunning, steer, timeOf } from './steer';
import type { Player, Run } from './types';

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

/** Makes a layer that follows the one before it wait its turn on the shared clock. */
function chain( players: Player[], lengths: Map< Player, number > ): void {
	const offsets = new Map< Player, number >();
	players.forEach( ( player, index ) => {
		const { layer, timing } = player;
		const leader = players[ index - 1 ];
		player.timing = ( wait, longest ) => {
			const length = lengths.get( leader ) ?? 0;
			const offset = layer.source
				? 0
				: ( {
						after: isFinite( length ) ? length : 0,
						with: offsets.get( leader ),
					}[ layer.trigger as string ] ?? 0 );
			offsets.set( player, offset );
			const options = timing( wait, longest );
			return { ...options, delay: ( options.delay ?? 0 ) + offset };
		};
	} );
}

/**
 * Drives `players` on one clock. `others` are destroyed with them. With
 * `isChained`, the clock itself orders `after` and `with` layers.
 */
export function createControls(
	players: Player[],
	others: Player[],
	isChained: boolean
): Controls {
	const lengths = new Map< Player, number >();
	const unfinished = new Set( players );
	let rate = 1;
	let restingTime = 0;
	let isDestroyed = false;
	let resolve: () => void;
	let finished: Promise< void >;
	const promise = () =>
		( finished = new Promise( ( done ) => ( resolve = done ) ) );
	promise();

	const runs = (): Run[] =>
		players.flatMap( ( player ) => [ ...player.runs ] );
	const length = () => Math.max( 0, ...lengths.values() );
	const time = () =>
		runs()[ 0 ]
			? Math.max(
					...runs().map( timeOf ),
					unfinished.size ? 0 : restingTime
				)
			: restingTime;
	const isPlaying = () => runs().some( isRunning );
	const markEnded = ( player: Player ) => {
		if ( unfinished.delete( player ) && ! unfinished.size ) {
			restingTime = rate < 0 || ! isFinite( length() ) ? 0 : length();
			resolve();
		}
	};

	if ( isChained ) {
		chain( players, lengths );
	}
	for ( const player of players ) {
		const { build, end, settle } = player;
		player.build = ( subjects ) => {
			const run = build( subjects );
			lengths.set( player, endOf( run ) );
			if ( ! unfinished.size ) {
				promise();
			}
			unfinished.add( player );
			if ( rate > 0 && rate !== 1 ) {
				steer( run, 0, rate, true );
			}
			return run;
		};
		player.end = ( run ) => {
			end( run );
			if (
				! player.pending.size &&
				! [ ...player.runs ].some( isRunning )
			) {
				markEnded( player );
			}
		};
		player.settle = ( some ) => {
			settle( some );
			if ( ! player.pending.size ) {
				markEnded( player );
			}
		};
	}

	const go = ( to: () => number, shouldPlay: boolean ) => {
		if ( isDestroyed ) {
			return;
		}
		const fresh = players.filter( ( player ) => ! player.runs.size );
		try {
			fresh.forEach( ( player ) => player.build() );
		} catch ( error ) {
			players.forEach( ( player ) => player.settle() );
			throw error;
		}
		if ( ! unfinished.size ) {
			promise();
		}
		const target = Math.max( 0, Math.min( to(), length() ) );
		for ( const player of players ) {
			unfinished.add( player );
			player.runs.forEach( ( run ) =>
				steer( run, target, rate, shouldPlay )
			);
		}
		return fresh;
	};
	const finish = () => {
		if ( ! unfinished.size ) {
			return;
		}
		go(
			() => ( rate < 0 || ! isFinite( length() ) ? 0 : length() ),
			false
		);
		for ( const player of players ) {
			for ( const run of player.runs ) {
				if ( ! isFinite( endOf( run ) ) ) {
					run.clear();
					player.emit( 'end' );
				} else {
					steer( run, rate < 0 ? 0 : endOf( run ), rate, false );
					player.end( run );
				}
			}
			markEnded( player );
		}
	};
	const play = () => {
		const now = time();
		const fresh = go( () => {
			if ( rate > 0 ) {
				return now < length() ? now : 0;
			}
			return now > 0 || ! isFinite( length() ) ? now : length();
		}, true );
		fresh?.forEach( ( player ) => player.emit( 'start' ) );
		// Without motion, what was asked for still happens, at once.
		if (
			fresh &&
			players.every( ( player ) => player.context.isStill( player ) )
		) {
			finish();
		} else {
			players.forEach(
				( player ) =>
					player.context.isStill( player ) && player.settle()
			);
		}
	};
	const stay = ( shouldPlay: boolean ) =>
		runs().forEach( ( run ) =>
			steer( run, timeOf( run ), rate, shouldPlay && isRunning( run ) )
		);

	return {
		play,
		pause: () => stay( false ),
		reverse() {
			rate = -rate;
			play();
		},
		seek( to ) {
			go( () => to || 0, isPlaying() );
		},
		speed( factor ) {
			if ( ! ( factor > 0 && isFinite( factor ) ) ) {
				throw new RangeError(
					'Letterplay: speed must be a number above 0.'
				);
			}
			rate = Math.sign( rate ) * factor;
			stay( true );
		},
		finish,
		reset() {
			rate = Math.abs( rate );
			go( () => 0, false );
		},
		destroy() {
			isDestroyed = true;
			[ ...players, ...others ].forEach( ( player ) => player.destroy() );
			unfinished.clear();
			resolve();
		},
		get time() {
			return time();
		},
		get duration() {
			return length();
		},
		get playing() {
			return isPlaying();
		},
		get finished() {
			return finished;
		},
	};
}
