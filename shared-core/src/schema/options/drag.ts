import type { Fields } from '../schema';
import { share } from './ranges';

export const drag = {
	dragAxis: {
		type: 'enum',
		values: [ 'both', 'x', 'y' ],
		default: 'both',
		feature: 'drag',
		description: 'The directions it can be dragged in.',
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
		description: 'Pixels each way, for the `range` bounds.',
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
