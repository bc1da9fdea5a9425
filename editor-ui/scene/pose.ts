import { previewScene } from '../../shared-core/src/runtime/scene/preview';
import { blockElement } from '../preview/block-element';

let posed:
	| { clientId: string; seek: ( progress: number ) => void; end: () => void }
	| undefined;

/** Shows a scene's own motion on the canvas at a position from 0 to 1. With none, it is plain to edit again. */
export function poseScene( clientId: string, progress?: number ): void {
	if ( progress === undefined ) {
		if ( posed?.clientId === clientId ) {
			posed.end();
			posed = undefined;
		}
		return;
	}
	const track = blockElement( clientId );
	if ( track && posed?.clientId !== clientId ) {
		posed?.end();
		const lifetime = new AbortController();
		posed = {
			clientId,
			seek: previewScene( track, lifetime.signal ),
			end: () => lifetime.abort(),
		};
	}
	posed?.seek( progress );
}
