import type { Mechanism } from '../renderers/numbers/mechanism';
import { rememberText } from '../renderers/numbers/memory';
import { turning } from '../renderers/numbers/turning';
import type { PaintPart } from './paint-part';

/** Makes a part of an odometer's wheel or a board's flaps. */
export const turningPart = ( mechanism: Mechanism ): PaintPart => ( {
	render: turning( mechanism ),
	watch: rememberText,
} );
