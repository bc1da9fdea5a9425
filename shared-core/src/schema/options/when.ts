import type { Fields } from '../schema';
import { traitsOf, triggers, type Trigger } from '../triggers';
import { share } from './ranges';

const triggerNames = Object.keys( triggers ) as Trigger[];
const triggerFeatures = Object.fromEntries(
	triggerNames.map( ( name ) => [ name, traitsOf( name ).feature ] )
);

export const when = {
	trigger: {
		type: 'enum',
		values: triggerNames,
		features: triggerFeatures,
		default: 'view',
		description: 'What starts it.',
	},
	amount: {
		...share,
		default: 0.15,
		description:
			'How much of the element must be in view; of the screen, for an element taller than that.',
	},
	margin: {
		type: 'number',
		min: -1000,
		max: 1000,
		description:
			'Pixels further into the screen that it must come. A negative number starts it early.',
	},
	replay: {
		type: 'enum',
		values: [ 'once', 'always', 'visit' ],
		default: 'once',
		feature: 'replay',
		loads: true,
		description:
			'In view: once per page load, every time, or once per visit to the site.',
	},
	leave: {
		type: 'enum',
		values: [ 'reset', 'reverse', 'exit' ],
		feature: 'replay',
		description:
			'When it replays every time, what leaving does: reset out of sight, play backwards, or play `exitEffect`.',
	},
	exitEffect: {
		type: 'slug',
		default: 'fade-out',
		feature: 'replay',
		description: 'The effect on leaving.',
	},
} as const satisfies Fields;
