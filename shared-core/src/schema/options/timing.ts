import { EASING_NAMES } from '../easing-names';
import type { Fields } from '../schema';
import { time } from './ranges';

export const timing = {
	duration: {
		...time,
		default: 800,
		description: 'Milliseconds that each piece takes.',
	},
	delay: {
		...time,
		default: 0,
		description: 'Milliseconds before it starts.',
	},
	easing: {
		type: 'enum',
		values: [ ...EASING_NAMES, 'bezier', 'spring' ],
		features: { spring: 'spring' },
		default: 'smooth',
		description: 'The curve from each step to the next.',
	},
	bezier: {
		type: 'list',
		of: { type: 'number', min: -3, max: 4 },
		minItems: 4,
		maxItems: 4,
		description:
			'x1, y1, x2 and y2 of the `bezier` easing. Each x is held between 0 and 1.',
	},
	bounce: {
		type: 'number',
		min: 0,
		max: 0.9,
		default: 0.3,
		feature: 'spring',
		description: 'How much the `spring` easing bounces within `duration`.',
	},
	stiffness: {
		type: 'number',
		min: 1,
		max: 1000,
		feature: 'spring',
		description:
			'With this, `damping` or `mass`, physics sets the time that a spring takes. The others are then 100, 10 and 1.',
	},
	damping: {
		type: 'number',
		min: 1,
		max: 200,
		feature: 'spring',
		description: 'What slows a spring.',
	},
	mass: {
		type: 'number',
		min: 0.1,
		max: 20,
		feature: 'spring',
		description: 'The weight on a spring.',
	},
	repeat: {
		type: 'number',
		min: -1,
		max: 1000,
		integer: true,
		default: 0,
		feature: 'rounds',
		loads: true,
		description: 'Rounds after the first; -1 is endless.',
	},
	alternate: {
		type: 'boolean',
		feature: 'rounds',
		description: 'Plays every second round backwards.',
	},
	repeatDelay: {
		...time,
		feature: 'rounds',
		description: 'Milliseconds between rounds.',
	},
	cycle: {
		type: 'number',
		min: 400,
		max: 120000,
		feature: 'rounds',
		description:
			'The length of a round in milliseconds, with `delay` as the place within it. Endless layers with the same cycle stay in step across the page.',
	},
} as const satisfies Fields;
