import { listen } from '../../environment/listen';
import { isPaused } from '../../environment/pause';

/** Gives the function that shows a video at a share of its length. */
export function scrubVideo(
	video: HTMLVideoElement,
	signal: AbortSignal
): ( progress: number ) => void {
	let wanted = 0;
	let shown: number | undefined;

	// A seek that interrupts another shows no frame, so each waits for the last.
	function seek() {
		if (
			wanted !== shown &&
			isFinite( video.duration ) &&
			! video.seeking &&
			! isPaused()
		) {
			shown = wanted;
			video.pause();
			video.currentTime = wanted * video.duration;
		}
	}
	listen( video, [ 'loadedmetadata', 'seeked' ], seek, signal );
	return ( progress ) => {
		wanted = progress;
		if ( progress > 0 ) {
			video.preload = 'auto';
		}
		seek();
	};
}
