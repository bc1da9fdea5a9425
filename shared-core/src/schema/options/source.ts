import type { Fields } from '../schema';

export const source = {
	source: {
		type: 'slug',
		feature: 'sequence',
		description:
			'The id of the block that `after`, `with` and `click` wait for. Without it: the layer before this one, or a click on the block itself.',
	},
} as const satisfies Fields;
