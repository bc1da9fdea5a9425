import { animationFields } from './animation';
import type { Fields } from './schema';

const time = { type: 'number', min: 0, max: 60000 } as const;
const passage = {
	type: 'enum',
	values: [ 'fade', 'scale', 'blur', 'rise', 'fall', 'scatter' ],
	default: 'scale',
} as const;

export const morphFields = {
	style: {
		type: 'enum',
		values: [
			'morph',
			'typewriter',
			'scramble',
			'roll',
			'crossfade',
			'odometer',
			'split-flap',
		],
		default: 'morph',
		description: 'How one phrase becomes the next.',
	},
	hold: {
		...time,
		default: 1800,
		description: 'Milliseconds that each phrase rests.',
	},
	readingTime: {
		type: 'boolean',
		default: false,
		description:
			'Adds to each hold the time that it takes to read the phrase, in its script and language.',
	},
	duration: {
		type: 'number',
		min: 100,
		max: 10000,
		default: 1200,
		description: 'Milliseconds that a transition takes, stagger included.',
	},
	delay: {
		...time,
		default: 0,
		description: 'Milliseconds added to the first hold.',
	},
	stagger: {
		type: 'number',
		min: 0,
		max: 500,
		default: 22,
		description:
			'Milliseconds from one letter to the next, shortened so that the last starts within 40% of the transition.',
	},
	easing: {
		type: 'enum',
		values: animationFields.easing.values,
		default: 'bezier',
		description: 'The curve of each letter’s flight.',
	},
	bezier: { ...animationFields.bezier, default: [ 0.55, 0, 0.2, 1 ] },
	bounce: {
		type: 'number',
		min: 0,
		max: 0.9,
		default: 0.3,
		description: 'How much the `spring` easing bounces, in steps of 0.05.',
	},
	stiffness: {
		...animationFields.stiffness,
		description:
			'With this, `damping` or `mass`, physics sets the bounce of the spring. `duration` still sets its time.',
	},
	damping: animationFields.damping,
	mass: animationFields.mass,
	path: {
		type: 'enum',
		values: [ 'arc', 'straight' ],
		default: 'arc',
		description: 'The way that shared letters fly.',
	},
	leave: { ...passage, description: 'How letters with no match go.' },
	arrive: { ...passage, description: 'How letters with no match come.' },
	caseSensitive: {
		type: 'boolean',
		default: false,
		description: 'Keeps “A” from matching “a”.',
	},
	ignoreAccents: {
		type: 'boolean',
		default: false,
		description: 'Lets “é” match “e”.',
	},
	keepWords: {
		type: 'boolean',
		default: true,
		description: 'Moves a word that both phrases have in one piece.',
	},
	digitPath: {
		type: 'enum',
		values: animationFields.digitPath.values,
		default: 'counting',
		description:
			'How the digits of an odometer or a split-flap board turn: all the way that the number counts, or each by the fewest steps.',
	},
	trigger: {
		type: 'enum',
		values: [ 'view', 'load', 'hover', 'click', 'scroll' ],
		default: 'view',
		description:
			'`view` and `load` start playing; the others step from phrase to phrase.',
	},
	order: {
		type: 'enum',
		values: [ 'forward', 'backward', 'alternate', 'shuffle' ],
		default: 'forward',
		description:
			'The order of the phrases. Each round starts from the first.',
	},
	repeat: {
		type: 'enum',
		values: [ 'loop', 'rounds', 'once' ],
		default: 'loop',
		description:
			'Play without end, play `rounds` rounds, or stop on the last phrase.',
	},
	rounds: {
		type: 'number',
		min: 1,
		max: 1000,
		integer: true,
		default: 2,
		description: 'How many rounds, when `repeat` is `rounds`.',
	},
	button: {
		type: 'boolean',
		default: true,
		description:
			'Shows Pause if it moves for over five seconds, and Next if it steps on hover or click.',
	},
} as const satisfies Fields;

export const turnsDigits = ( style: string ): boolean =>
	style === 'odometer' || style === 'split-flap';
