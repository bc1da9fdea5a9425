import { createPlayer } from './player';
import type { Settings } from './resolve';

export const MORPH_ATTRIBUTE = 'data-letterplay-morph';

/** Plays a Letter Morph that WordPress rendered, and returns the function that stops it. */
export function hydrateMorph( element: HTMLElement ): () => void {
	const stage = element.querySelector< HTMLElement >( 'letterplay-morph' );
	const settings = element.getAttribute( MORPH_ATTRIBUTE );
	return stage && settings
		? createPlayer(
				element,
				stage,
				JSON.parse( settings ) as Settings
			)[ 0 ].destroy
		: () => {};
}
