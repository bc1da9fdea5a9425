import { playRendered } from './rendered';
import { allStyles } from './styles';

/** Plays a Letter Morph that WordPress rendered, and returns the function that stops it. */
export const hydrateMorph = ( element: HTMLElement ): ( () => void ) =>
	playRendered( element, allStyles ) ?? ( () => {} );
