import type { Fields } from '../schema';
import { share } from './ranges';

export const drag = {
	dragAxis: {
		type: 'enum',
		values: [ 'both', 'x', 'y', 'lock', 'turn' ],
		default: 'both',
		feature: 'drag',
		description:
			'The directions it can be dragged in. `lock` keeps to the one that each drag starts in, and `turn` turns it about its centre.',
	},
	dragBounds: {
		type: 'enum',
		values: [ 'viewport', 'parent', 'range' ],
		default: 'viewport',
		feature: 'drag',
		description: 'What it stays within.',
	},
	dragRange: {
		type: 'number',
		min: 0,
		max: 2000,
		default: 120,
		feature: 'drag',
		description:
			'Pixels each way, for the `range` bounds; degrees for a dial.',
	},
	dragGrid: {
		type: 'number',
		min: 0,
		max: 1000,
		feature: 'drag',
		description:
			'It comes to rest on a multiple of this many pixels; degrees for a dial.',
	},
	dragElastic: {
		...share,
		default: 0.3,
		feature: 'drag',
		description: 'How far it gives beyond its bounds.',
	},
	dragMomentum: {
		type: 'boolean',
		default: true,
		feature: 'drag',
		description: 'Glides on when let go.',
	},
	dragSnapBack: {
		type: 'boolean',
		default: true,
		feature: 'drag',
		description: 'Springs back to its place.',
	},
} as const satisfies Fields;
