import type { createPlayer } from './player';

export const MORPH_ATTRIBUTE = 'data-letterplay-morph';

/** Plays a Letter Morph that WordPress rendered, unless another copy of this code already does. */
export function playRendered(
	element: HTMLElement,
	start: typeof createPlayer
): ( () => void ) | undefined {
	const stage = element.querySelector< HTMLElement >(
		'letterplay-morph:not([aria-live])'
	);
	return stage
		? start(
				element,
				stage,
				JSON.parse( element.getAttribute( MORPH_ATTRIBUTE ) as string )
			).destroy_
		: undefined;
}
