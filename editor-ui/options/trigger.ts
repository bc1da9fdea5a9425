import { directionOptions } from './drivers/direction';
import { dragOptions } from './drivers/drag';
import { pointerOptions } from './drivers/pointer';
import { scrollOptions } from './drivers/scroll';
import { viewOptions } from './drivers/view';
import { offOn } from './screens';

export const triggerOptions = [
	...viewOptions,
	...scrollOptions,
	...directionOptions,
	...pointerOptions,
	...dragOptions,
	offOn,
];
