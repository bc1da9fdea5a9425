import { clampShare, type Position, type Span } from './spans';
import type { NativeRange } from './tracks';

/** The part of a parent's position that is a child's. */
export function positionWithin(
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
