import type { followPosition } from './follow';
import { steer, timeOf } from './steer';
import type { Timeline } from './timeline';

/** Takes a timeline's tracks away, and returns what draws them anew at the same place. Only a page that steers has `follow`, or needs it. */
export function suspend(
	timeline: Timeline,
	follow?: typeof followPosition
): () => void {
	const { isPlaying, position, rate } = timeline;
	const time = timeOf( timeline );
	timeline.erase();
	return () => {
		timeline.draw();
		if ( position ) {
			follow?.( timeline, position );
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
