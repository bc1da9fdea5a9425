import { playRendered } from './rendered';
import { allStyles } from '../../renderers/morph/styles';

/** Plays a Letter Morph that WordPress rendered, and returns the function that stops it. */
export const hydrateMorph = ( element: HTMLElement ): ( () => void ) =>
	playRendered( element, allStyles ) ?? ( () => {} );
