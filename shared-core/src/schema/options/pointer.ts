import type { Fields } from '../schema';
import { share } from './ranges';

export const pointer = {
	pointerArea: {
		type: 'enum',
		values: [ 'block', 'card', 'screen' ],
		default: 'block',
		feature: 'pointer',
		description:
			'Where the pointer is followed. The card is the `source` block, or else the parent.',
	},
	pointerReach: {
		type: 'number',
		min: 0,
		max: 1000,
		default: 0,
		feature: 'pointer',
		description:
			'Pixels beyond that area, and beyond each piece of text, from which the pointer is felt.',
	},
	pointerResponse: {
		type: 'enum',
		values: [ 'nearness', 'direction' ],
		default: 'nearness',
		feature: 'pointer',
		description:
			'Whether the effect plays further as the pointer comes nearer, or its moves and turns take the side that the pointer is on.',
	},
	pointerSmoothing: {
		...share,
		default: 0.4,
		feature: 'pointer',
		description: 'How loosely a spring follows the pointer.',
	},
	glare: {
		...share,
		default: 0,
		feature: 'glare',
		loads: true,
		description:
			'The strength of a light on the block: white, or `color`. It follows the pointer, or else sweeps across.',
	},
} as const satisfies Fields;
