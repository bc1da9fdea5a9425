/** Play, pause, seek, reverse and rate, for a timeline and all its children. */
import type { Timeline } from './timeline';

export function timeOf( timeline: Timeline ): number {
	const { position, tracks, rate } = timeline;
	if ( position ) {
		return position.progress * timeline.duration;
	}
	if ( tracks.clock ) {
		return Number( tracks.clock.currentTime );
	}
	// A child that has finished has stopped, so the one furthest on knows best.
	const times = timeline.spans
		.filter( ( { child } ) => child.isDrawn )
		.map( ( { child, start, speed } ) => start + timeOf( child ) / speed );
	if ( times.length === 0 ) {
		return 0;
	}
	return rate < 0 ? Math.min( ...times ) : Math.max( ...times );
}

/** Moves a timeline's own tracks, and not its children. */
export function moveTracks(
	{ tracks, rate, duration }: Timeline,
	time: number,
	isPlaying: boolean
): void {
	for ( const animation of tracks.animations ) {
		animation.playbackRate = rate;
		// Away from either end, play() does not rewind, which it cannot do when endless.
		animation.currentTime = Math.min( 1, duration / 2 );
		if ( isPlaying ) {
			animation.play();
		} else {
			animation.pause();
		}
		animation.currentTime = time;
	}
	tracks.steerListeners.forEach( ( listener ) => listener() );
}

/** Puts it at a time, playing at a rate or paused. What is not drawn is drawn first. */
export function steer(
	timeline: Timeline,
	time: number,
	rate: number,
	isPlaying: boolean
): void {
	// Tracks on a scroll timeline know no milliseconds.
	if ( timeline.tracks.range ) {
		timeline.erase();
	}
	timeline.position = undefined;
	timeline.rate = rate;
	timeline.draw();
	for ( const { child, start, speed } of timeline.spans ) {
		steer( child, ( time - start ) * speed, rate * speed, isPlaying );
	}
	moveTracks( timeline, time, isPlaying );
}

/** Changes the rate, or pauses, with each drawn part staying where it is. */
export function stay(
	timeline: Timeline,
	rate: number,
	mayPlay: boolean
): void {
	if ( timeline.position ) {
		return;
	}
	timeline.rate = rate;
	for ( const { child, speed } of timeline.spans ) {
		stay( child, rate * speed, mayPlay );
	}
	moveTracks( timeline, timeOf( timeline ), mayPlay && timeline.isPlaying );
}

/** Where playing the way that it faces comes to rest. What is endless goes back to its start. */
export const lastTimeOf = ( { rate, duration }: Timeline ): number =>
	rate < 0 || ! isFinite( duration ) ? 0 : duration;

/** Jumps to the end that it is heading for. */
export function finish( timeline: Timeline ): void {
	if ( timeline.tracks.clock ) {
		steer( timeline, lastTimeOf( timeline ), timeline.rate, false );
	}
	[ ...timeline.children.keys() ].forEach( finish );
	timeline.emit( 'finish' );
}

/** Makes it end after this many rounds. */
export function setRounds( timeline: Timeline, iterations: number ): void {
	timeline.tracks.animations.forEach( ( { effect } ) =>
		effect?.updateTiming( { iterations } )
	);
	timeline.measure();
}
