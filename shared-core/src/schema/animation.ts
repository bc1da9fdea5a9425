import { direction } from './options/direction';
import { drag } from './options/drag';
import { look } from './options/look';
import { pointer } from './options/pointer';
import { scroll } from './options/scroll';
import { source } from './options/source';
import { stagger } from './options/stagger';
import { timing } from './options/timing';
import { what } from './options/what';
import { when } from './options/when';
import type { Field, Values } from './schema';

export const animationFields = {
	...what,
	...look,
	...timing,
	...stagger,
	...when,
	...scroll,
	...direction,
	...pointer,
	...drag,
	...source,
};

export const animationsField = {
	type: 'list',
	of: { type: 'record', fields: animationFields },
	maxItems: 8,
} as const satisfies Field;

/** One layer, as it is stored and as `animate()` takes it. */
export type AnimationOptions = Values< typeof animationFields >;
