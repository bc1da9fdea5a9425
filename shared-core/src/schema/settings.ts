import { animationFields } from './animation';
import type { Fields, WithDefaults } from './schema';

const { duration, amount, replay } = animationFields;
const { easing, bezier, bounce, stiffness, damping, mass } = animationFields;

export const settingsFields = {
	enabled: {
		type: 'boolean',
		default: true,
		description: 'Whether anything moves for visitors.',
	},
	offOnPhones: {
		type: 'boolean',
		default: false,
		description: 'Adds `phone` to the `offOn` of every layer.',
	},
	themeScreens: {
		type: 'boolean',
		default: false,
		description:
			'Takes the sizes of a phone and a tablet from the theme’s `settings.viewport`.',
	},
	motionStyle: {
		type: 'slug',
		default: 'none',
		description:
			'The rules that animate every page: `none`, `calm`, `editorial`, `playful`, `bold`, or a style of the theme’s or the site’s.',
	},
	defaults: {
		type: 'record',
		fields: {
			duration,
			amount,
			replay,
			easing,
			bezier,
			bounce,
			stiffness,
			damping,
			mass,
		},
		description:
			'Options for layers in which neither the author nor the effect sets them.',
	},
	smoothScroll: {
		type: 'boolean',
		default: false,
		description: 'Makes scrolling with a wheel glide.',
	},
	smoothDamping: {
		type: 'number',
		min: 0.02,
		max: 0.5,
		default: 0.1,
		description: 'How soon a glide stops. Lower glides longer.',
	},
	anchorOffset: {
		type: 'number',
		min: 0,
		max: 400,
		integer: true,
		default: 0,
		description: 'Pixels left above the target of a link within the page.',
	},
	pageTransition: {
		type: 'enum',
		values: [ 'none', 'fade', 'slide', 'rise', 'zoom', 'wipe' ],
		default: 'none',
		description: 'How one page gives way to the next.',
	},
	flyingLetters: {
		type: 'boolean',
		default: false,
		description:
			'Flies the letters of a clicked link to the next page’s heading, and home again on Back.',
	},
} as const satisfies Fields;

export type Settings = WithDefaults< typeof settingsFields >;
