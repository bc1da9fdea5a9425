import { flaps } from '../renderers/numbers/flaps';
import { wheel } from '../renderers/numbers/wheel';
import { marks } from '../renderers/paint/marks';
import { painters } from '../renderers/paint/painters';
import type { PaintPartName } from '../schema/painter-parts';
import { paintPart, type PaintPart } from './paint-part';
import { turningPart } from './turning-part';

/** Every painter, for the library and the editor. A page loads each part from `entries/`. */
export const paintParts: Record< PaintPartName, PaintPart > = {
	paint: paintPart( painters ),
	marks: paintPart( marks ),
	odometer: turningPart( wheel ),
	'split-flap': turningPart( flaps ),
};
