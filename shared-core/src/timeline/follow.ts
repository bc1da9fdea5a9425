import { clampShare, type Position, type Span } from './spans';
import { moveTracks, timeOf } from './steer';
import type { Timeline } from './timeline';
import type { NativeRange, Tracks } from './tracks';

/** The part of a parent's position that is a child's. */
function positionWithin(
	position: Position,
	{ start, end }: Span,
	duration: number
): Position {
	if ( start === 0 && end === duration ) {
		return position;
	}
	const { progress, native } = position;
	const pixelsAt = ( time: number, range: NativeRange ) =>
		range.start + ( ( range.end - range.start ) * time ) / duration;
	return {
		// A child of no length is at its start until it is passed.
		progress: clampShare(
			( progress * duration - start ) / ( end - start ) || 0
		),
		native: native && {
			timeline: native.timeline,
			start: pixelsAt( start, native ),
			end: pixelsAt( end, native ),
		},
	};
}

/** Hands tracks to the compositor, which then turns them as the page scrolls. */
function attach( tracks: Tracks, range: NativeRange ): void {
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
