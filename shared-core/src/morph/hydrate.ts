import { createFullPlayer } from './full-player';
import { playRendered } from './rendered';

/** Plays a Letter Morph that WordPress rendered, and returns the function that stops it. */
export const hydrateMorph = ( element: HTMLElement ): ( () => void ) =>
	playRendered( element, createFullPlayer ) ?? ( () => {} );
