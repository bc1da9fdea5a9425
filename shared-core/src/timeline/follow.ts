import { positionWithin } from './position-within';
import type { Position } from './spans';
import { moveTracks, timeOf } from './steer';
import type { Timeline } from './timeline';
import type { NativeRange, Tracks } from './tracks';

/** Hands tracks to the compositor, which then turns them as the page scrolls. */
export function attach(
	tracks: Pick< Tracks, 'animations' | 'range' >,
	range: NativeRange
): void {
	const { timeline, start, end } = range;
	const before = tracks.range;
	if (
		timeline === before?.timeline &&
		start === before.start &&
		end === before.end
	) {
		return;
	}
	tracks.range = range;
	for ( const animation of tracks.animations ) {
		Object.assign( animation, {
			timeline,
			rangeStart: `${ start }px`,
			rangeEnd: `${ end }px`,
		} );
	}
}

/** Has a timeline take its time from a position. Where it can, it leaves the following to the compositor. */
export function followPosition( timeline: Timeline, position: Position ): void {
	// A scroll timeline takes only tracks that nothing has paused or turned.
	const wasSteered =
		timeline.tracks.clock?.playState === 'paused' || timeline.rate !== 1;
	if ( wasSteered && position.native && ! timeline.tracks.isScripted ) {
		timeline.erase();
	}
	timeline.draw();
	timeline.position = position;
	timeline.rate = 1;

	const { duration, spans, tracks } = timeline;
	for ( const span of spans ) {
		followPosition(
			span.child,
			positionWithin( position, span, duration )
		);
	}
	if ( position.native && ! tracks.isScripted ) {
		attach( tracks, position.native );
	} else if ( isFinite( duration ) ) {
		moveTracks( timeline, timeOf( timeline ), false );
	}
}
