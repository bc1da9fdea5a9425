import { watchElements } from '../hydrate/watch';
import { whenParsed } from '../hydrate/ready';
import type { createPlayer } from './player';
import { MORPH_ATTRIBUTE, playRendered } from './rendered';

/** What the plugin's scripts do: play every Letter Morph that the page has or gets. */
export function watchMorphs( start: typeof createPlayer ): void {
	whenParsed( () =>
		watchElements( document, MORPH_ATTRIBUTE, ( element ) =>
			playRendered( element, start )
		)
	);
}
