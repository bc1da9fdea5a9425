import { followPosition } from './follow';
import { steer, timeOf } from './steer';
import type { Timeline } from './timeline';

/** Takes a timeline's tracks away, and returns what draws them anew at the same place. */
export function suspend( timeline: Timeline ): () => void {
	const { isPlaying, position, rate } = timeline;
	const time = timeOf( timeline );
	timeline.erase();
	return () => {
		timeline.draw();
		if ( position ) {
			followPosition( timeline, position );
		} else {
			steer(
				timeline,
				Math.min( time, timeline.duration ),
				rate,
				isPlaying
			);
		}
	};
}
