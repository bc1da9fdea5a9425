import type { StyleParts } from '../../renderers/morph/styles';
import { scramble } from '../../renderers/morph/styles/scramble';
import { turningStyle } from '../../renderers/morph/styles/turning';
import { typewriter } from '../../renderers/morph/styles/typewriter';
import { flaps } from '../../renderers/numbers/flaps';
import { wheel } from '../../renderers/numbers/wheel';

/** The styles that a page loads on demand, for the library and the editor, which have them all. */
export const styleParts: StyleParts = {
	'morph-odometer': turningStyle( wheel ),
	'morph-scramble': scramble,
	'morph-split-flap': turningStyle( flaps ),
	'morph-typewriter': typewriter,
};
