import { windowOf } from '../environment/window';
import type { Driven } from '../timeline/roles/driver';

/** Plays after a painted frame, when a hero counts as loaded. */
export default function load( driven: Driven, signal: AbortSignal ): void {
	const view = windowOf( driven.host );
	driven.watchPending( ( subjects ) =>
		// The first callback comes before that frame is painted.
		view.requestAnimationFrame( () =>
			view.requestAnimationFrame( () => {
				if ( ! signal.aborted ) {
					driven.arrive( subjects );
				}
			} )
		)
	);
}
