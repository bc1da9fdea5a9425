import type { Fields } from '../schema';
import { time } from './ranges';

const ordered = { feature: 'stagger', loads: true } as const;

export const stagger = {
	stagger: {
		type: 'number',
		min: 0,
		max: 10000,
		description:
			'Milliseconds from one piece to the next. Without it, a step that suits the unit, shortened so that the last piece starts within 1.2 seconds.',
	},
	staggerTotal: {
		...time,
		description:
			'Milliseconds from the first piece to the last, in place of `stagger`.',
	},
	staggerFrom: {
		...ordered,
		type: 'enum',
		values: [ 'first', 'last', 'center', 'edges', 'index', 'random' ],
		default: 'first',
		description: 'Where the stagger starts.',
	},
	staggerIndex: {
		type: 'number',
		min: 0,
		max: 2000,
		integer: true,
		feature: 'stagger',
		description:
			'The piece that a stagger from `index` starts at, counted from 0.',
	},
	seed: {
		type: 'number',
		min: 0,
		max: 9999,
		integer: true,
		description:
			'Picks the random order, and the scatter of effects that have one.',
	},
	staggerEasing: {
		...ordered,
		type: 'enum',
		values: [ 'linear', 'ease-in', 'ease-out', 'ease-in-out' ],
		default: 'linear',
		description: 'Spreads the starts unevenly.',
	},
	staggerWithin: {
		...ordered,
		type: 'enum',
		values: [ 'lines', 'words' ],
		description: 'Restarts the stagger in each line or word.',
	},
	delays: {
		...ordered,
		type: 'list',
		of: time,
		maxItems: 50,
		description:
			'Delays dealt out over the pieces in turn, in place of a stagger.',
	},
} as const satisfies Fields;
