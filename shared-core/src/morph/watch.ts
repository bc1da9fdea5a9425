import { watchElements } from '../hydrate/watch';
import type { createPlayer } from './player';
import { MORPH_ATTRIBUTE, playRendered } from './rendered';

/** What the plugin's scripts do: play every Letter Morph that the page has or gets. */
export function watchMorphs( start: typeof createPlayer ): void {
	const watch = () =>
		watchElements( document, MORPH_ATTRIBUTE, ( element ) =>
			playRendered( element, start )
		);
	// An optimiser may run this early, when a block's phrases are only half parsed.
	if ( document.readyState === 'loading' ) {
		document.addEventListener( 'DOMContentLoaded', watch );
	} else {
		watch();
	}
}
