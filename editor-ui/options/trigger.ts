import { dragOptions } from './drivers/drag';
import { scrollOptions } from './drivers/scroll';
import { viewOptions } from './drivers/view';
import { offOn } from './screens';

export const triggerOptions = [
	...viewOptions,
	...scrollOptions,
	...dragOptions,
	offOn,
];
