import type { Fields } from '../schema';

export const look = {
	distance: {
		type: 'number',
		min: 0,
		max: 2000,
		description:
			'The longest move in pixels, for effects that move by pixels.',
	},
	angle: {
		type: 'number',
		min: -3600,
		max: 3600,
		feature: 'shape',
		loads: true,
		description:
			'The greatest turn in degrees. For an effect that does not turn, it turns the path clockwise.',
	},
	intensity: {
		type: 'number',
		min: 0,
		max: 5,
		default: 1,
		feature: 'shape',
		loads: true,
		description: 'Multiplies every move, turn, scale and blur.',
	},
	origin: {
		type: 'enum',
		values: [
			'center',
			'top',
			'right',
			'bottom',
			'left',
			'top left',
			'top right',
			'bottom left',
			'bottom right',
		],
		description: 'The point that it turns and scales about.',
	},
	color: {
		type: 'color',
		feature: 'shape',
		loads: true,
		description: 'The colour of effects that have one.',
	},
	cutout: {
		type: 'enum',
		values: [ 'straight', 'circle', 'slats', 'panel' ],
		features: { circle: 'media', slats: 'media', panel: 'media' },
		description:
			'The shape that an effect’s clip takes. A `panel` of `color` runs ahead of a straight edge.',
	},
	digitPath: {
		type: 'enum',
		values: [ 'counting', 'short' ],
		feature: 'paint',
		description:
			'How the digits of an odometer or a split-flap board turn: all the way that the number counts, or each by the fewest steps. Without it, `counting`.',
	},
	characters: {
		type: 'text',
		maxLength: 200,
		feature: 'paint',
		description: 'The characters that a scramble draws from.',
	},
	speed: {
		type: 'number',
		min: 1,
		max: 60,
		feature: 'paint',
		description: 'Changes of character per second in a scramble.',
	},
} as const satisfies Fields;
