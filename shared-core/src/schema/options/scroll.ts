import type { Fields } from '../schema';
import { percent, share } from './ranges';

const meeting = {
	type: 'record',
	fields: { element: percent, screen: percent },
	feature: 'scroll',
} as const;

export const scroll = {
	scrollSource: {
		type: 'enum',
		values: [ 'element', 'page', 'container', 'scene' ],
		default: 'element',
		feature: 'scroll',
		description:
			'What it follows: the element crossing the screen or its scrolling container, the whole page, the whole container, or the Scroll Scene around it.',
	},
	scrollAxis: {
		type: 'enum',
		values: [ 'y', 'x' ],
		default: 'y',
		feature: 'scroll',
		description: 'The direction of scrolling.',
	},
	scrollStart: {
		...percent,
		default: 0,
		feature: 'scroll',
		description: 'How far along it starts, in percent.',
	},
	scrollEnd: {
		...percent,
		feature: 'scroll',
		description:
			'How far along it ends: 40 for an entrance that follows its element, otherwise 100.',
	},
	scrollFrom: {
		...meeting,
		description:
			'In place of `scrollStart`, when it follows an element: the line `element` percent down it meets the line `screen` percent down the screen.',
	},
	scrollTo: {
		...meeting,
		description: 'The same, in place of `scrollEnd`.',
	},
	smoothing: {
		...share,
		feature: 'scroll',
		description: 'How loosely a spring follows the scrolling.',
	},
} as const satisfies Fields;
