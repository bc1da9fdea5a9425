import type { Fields } from '../schema';

export const source = {
	source: {
		type: 'slug',
		description:
			'The id of another block: what `after`, `with` and `click` wait for, the card of `hover`, `press`, `focus` and `pointer`, or the handle of `drag`. Without it: the layer before this one, or the block itself.',
	},
} as const satisfies Fields;
