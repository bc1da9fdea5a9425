import type { StyleParts } from '../../renderers/morph/styles';
import { scramble } from '../../renderers/morph/styles/scramble';
import { typewriter } from '../../renderers/morph/styles/typewriter';

/** The styles that a page loads on demand, for the library and the editor, which have them all. */
export const styleParts: StyleParts = {
	'morph-scramble': scramble,
	'morph-typewriter': typewriter,
};
