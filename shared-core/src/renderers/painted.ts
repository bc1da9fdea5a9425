import { windowOf } from '../environment/window';
import type { Renderer } from '../timeline/roles/renderer';
import type { Timeline } from '../timeline/timeline';
import { keyframes } from './keyframes';
import type { Painter } from './renderer';

/** Draws now, at each frame while the timeline plays, and whenever it is moved. */
function drawOnFrames(
	timeline: Timeline,
	view: Window,
	draws: Array< () => void >
): void {
	let frame = 0;
	const tick = () => {
		view.cancelAnimationFrame( frame );
		draws.forEach( ( draw ) => draw() );
		if ( timeline.isPlaying ) {
			frame = view.requestAnimationFrame( tick );
		}
	};
	timeline.tracks.isScripted = true;
	timeline.tracks.steerListeners.push( tick );
	timeline.onErase( () => view.cancelAnimationFrame( frame ) );
	tick();
}

/** Hands the drawing to the effect's painter. One of a later release plays as plain keyframes. */
export const paintedBy =
	( painters: Record< string, Painter > ): Renderer =>
	( canvas, timeline ) => {
		const name = canvas.layer.painter ?? '';
		const painter = Object.hasOwn( painters, name )
			? painters[ name ]
			: keyframes;
		const draws: Array< () => void > = [];
		painter( { ...canvas, onFrame: ( draw ) => draws.push( draw ) } );
		if ( draws.length > 0 ) {
			drawOnFrames( timeline, windowOf( canvas.host ), draws );
		}
	};
