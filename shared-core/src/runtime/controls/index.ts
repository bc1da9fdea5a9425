import type { Player } from '../../timeline/roles/player';
import { stay } from '../../timeline/steer';
import type { Timeline } from '../../timeline/timeline';
import { createEvents } from './events';
import { progressOf } from './progress';
import { Transport } from './transport';
import type { Controls } from './types';

export type { Controls } from './types';

/** What a trigger starts later keeps to the speed that was set. */
function keepSpeed( timeline: Timeline, players: Player[] ): void {
	for ( const player of players ) {
		player.on( 'draw', ( run ) => {
			if ( timeline.rate > 0 && timeline.rate !== 1 ) {
				stay( run, timeline.rate, true );
			}
		} );
	}
}

function controlsOf(
	timeline: Timeline,
	players: Player[],
	owned: Player[],
	layers?: Controls[]
): Controls {
	const transport = new Transport( timeline, players );
	const { on, emit } = createEvents( owned );
	let progress: Controls[ 'progress' ] | undefined;
	let stopFollowing: ( () => void ) | undefined;
	keepSpeed( timeline, players );

	/** Any move of the program's own ends the following of a value. */
	function takeOver(): Transport {
		stopFollowing?.();
		stopFollowing = undefined;
		return transport;
	}

	function play( rate: number ) {
		const isResuming = transport.isPausedMidway;
		takeOver().play( rate );
		if ( isResuming ) {
			emit( 'resume' );
		}
	}

	const controls: Controls = {
		on,
		play: () => play( timeline.rate ),
		reverse: () => play( -timeline.rate ),
		pause() {
			const { isPlaying } = timeline;
			takeOver().pause();
			if ( isPlaying ) {
				emit( 'pause' );
			}
		},
		seek: ( time ) =>
			takeOver().goTo( time || 0, timeline.rate, timeline.isPlaying ),
		speed( factor ) {
			if ( ! ( factor > 0 && isFinite( factor ) ) ) {
				throw new RangeError(
					'Letterplay: speed must be a number above 0.'
				);
			}
			stay( timeline, Math.sign( timeline.rate ) * factor, true );
		},
		finish: () => takeOver().finish(),
		reset: () => takeOver().goTo( 0, Math.abs( timeline.rate ), false ),
		follow( value ) {
			takeOver().showAt( value.get() );
			stopFollowing = value.on( 'change', ( share ) =>
				transport.showAt( share )
			);
			return stopFollowing;
		},
		destroy() {
			const isCutShort = ! transport.completion.isOver;
			owned.forEach( ( player ) => player.destroy() );
			takeOver().close();
			if ( isCutShort ) {
				emit( 'cancel' );
			}
			layers?.forEach( ( layer ) => layer.destroy() );
		},
		get time() {
			return transport.time;
		},
		get duration() {
			return timeline.duration;
		},
		get playing() {
			return timeline.isPlaying;
		},
		get progress() {
			progress ??= progressOf( timeline, players, () => transport.time );
			return progress;
		},
		get layers() {
			return layers ?? [ controls ];
		},
		get finished() {
			return transport.completion.promise;
		},
	};
	return controls;
}

/** Gives a program the timeline over `players`. `owned` are its layers, and are destroyed with it. */
export function createControls(
	timeline: Timeline,
	players: Player[],
	owned = players
): Controls {
	const layers = owned.map( ( player ) =>
		controlsOf( player.timeline, [ player ], [ player ] )
	);
	return controlsOf( timeline, players, owned, layers );
}
