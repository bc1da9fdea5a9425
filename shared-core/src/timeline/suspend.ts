import type { followPosition } from './follow';
import { moveTracks } from './steer';
import type { Timeline } from './timeline';

/** Takes the tracks of a timeline with no children away, and returns what draws them anew at the same place. Only a page that steers has `follow`, or needs it. */
export function suspend(
	timeline: Timeline,
	follow?: typeof followPosition
): () => void {
	const { isPlaying, position, tracks } = timeline;
	const time = Number( tracks.clock?.currentTime ?? 0 );
	timeline.erase();
	return () => {
		timeline.draw();
		if ( position ) {
			follow?.( timeline, position );
		} else {
			moveTracks(
				timeline,
				Math.min( time, timeline.duration ),
				isPlaying
			);
		}
	};
}
