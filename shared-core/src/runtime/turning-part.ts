import type { Mechanism } from '../renderers/numbers/mechanism';
import { turning } from '../renderers/numbers/turning';
import type { PaintPart } from './paint-part';

/** Makes a part of an odometer's wheel or a board's flaps. */
export const turningPart = ( mechanism: Mechanism ): PaintPart => ( {
	render: turning( mechanism ),
	// Neither draws a mark that must stay.
	watch: () => undefined,
} );
