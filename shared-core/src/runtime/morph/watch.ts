import { loadScript } from '../hydrate/load-script';
import { whenParsed } from '../hydrate/ready';
import { watchElements } from '../hydrate/watch';
import { MORPH_ATTRIBUTE, playRendered } from './rendered';
import type { Styles } from '../../renderers/morph/styles';

/**
 * What the plugin's scripts do: play every Letter Morph that the page has or gets.
 * One that arrives later in another style is played by the script that has them all.
 */
export function watchMorphs( styles: Partial< Styles > ): void {
	whenParsed( () =>
		watchElements( document, MORPH_ATTRIBUTE, ( element ) =>
			playRendered( element, styles, () =>
				loadScript( 'letter-morph-full' )
			)
		)
	);
}
