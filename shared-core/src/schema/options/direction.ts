import type { Fields } from '../schema';

export const direction = {
	scrollOffset: {
		type: 'number',
		min: 0,
		max: 10000,
		default: 80,
		feature: 'direction',
		description:
			'Pixels from the top of the page within which `scroll-down`, `scroll-up` and `scrolled` do not play.',
	},
	sticky: {
		type: 'boolean',
		default: false,
		feature: 'direction',
		description:
			'Keeps the block at the top of the screen, unless the theme already does.',
	},
	backdrop: {
		type: 'boolean',
		default: false,
		feature: 'backdrop',
		loads: true,
		description:
			'Fades in a background: `color`, or else one on which its text can be read.',
	},
} as const satisfies Fields;
