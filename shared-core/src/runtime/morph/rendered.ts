import type { Style } from '../../renderers/morph/plan/plan';
import { createPlayer } from './player';
import type { Settings } from '../../schema/resolve-morph';
import type { Styles } from '../../renderers/morph/styles';

export const MORPH_ATTRIBUTE = 'data-letterplay-morph';

/**
 * Plays a Letter Morph that WordPress rendered, unless another copy of this code
 * already does. One whose style is not among `styles` is left to `onMissing`.
 */
export function playRendered(
	element: HTMLElement,
	styles: Partial< Styles >,
	onMissing?: () => unknown
): ( () => void ) | void {
	const stage = element.querySelector< HTMLElement >(
		'letterplay-morph:not([aria-live])'
	);
	if ( stage ) {
		const settings: Settings = JSON.parse(
			element.getAttribute( MORPH_ATTRIBUTE ) as string
		);
		settings.styleCode = styles[ settings.style ] as Style;
		if ( settings.styleCode ) {
			return createPlayer( element, stage, settings ).destroy;
		}
		onMissing?.();
	}
}
