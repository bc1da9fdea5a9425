import { what } from './options/what';
import type { Fields, Values } from './schema';

export const sceneFields = {
	mode: {
		type: 'enum',
		values: [ 'pin', 'horizontal', 'stack' ],
		default: 'pin',
		description: 'Hold still, travel sideways, or pile up.',
	},
	length: {
		type: 'number',
		min: 0.5,
		max: 20,
		description: 'For how many screens of scrolling it is held.',
	},
	steps: {
		type: 'boolean',
		description: 'In a pin, whether the children take turns in one place.',
	},
	panels: {
		type: 'enum',
		values: [ 'narrow', 'wide', 'full' ],
		default: 'narrow',
		description: 'How wide the children of a horizontal scene are.',
	},
	video: {
		type: 'boolean',
		description: 'Whether scrolling plays the videos in it.',
	},
	offOn: what.offOn,
} as const satisfies Fields;

export type SceneOptions = Values< typeof sceneFields >;

/** The screens that a pin is held for, and that each step or further panel adds, unless `length` is set. */
export const sceneLengths = {
	pin: 2,
	step: 0.8,
	narrow: 0.4,
	wide: 0.7,
	full: 1,
};
