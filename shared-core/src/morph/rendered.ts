import { createFullPlayer } from './full-player';
import type { Settings } from './resolve';
import type { Styles } from './styles';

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
		const style = styles[ settings.style ];
		if ( style ) {
			return createFullPlayer( element, stage, {
				...settings,
				style_: style,
			} ).destroy_;
		}
		onMissing?.();
	}
}
