import { EASING_NAMES } from './easing-names';
import type { Fields, Values } from './schema';

const range = < const Limit extends number >(
	limit: Limit,
	description: string
) => ( { type: 'number', min: -limit, max: limit, description } ) as const;

/** One keyframe. What a step leaves out is at rest, as the theme set it. */
export const stepFields = {
	at: {
		type: 'number',
		min: 0,
		max: 100,
		description:
			'Its place in the animation, in percent. Steps without one are spread evenly.',
	},
	x: range( 4000, 'Move right, in pixels.' ),
	y: range( 4000, 'Move down, in pixels.' ),
	xPercent: range( 1000, 'Move right, in percent of its own width.' ),
	yPercent: range( 1000, 'Move down, in percent of its own height.' ),
	scale: range( 20, 'Scale; 1 is at rest.' ),
	scaleX: range( 20, 'Horizontal scale.' ),
	scaleY: range( 20, 'Vertical scale.' ),
	rotate: range( 3600, 'Turn clockwise, in degrees.' ),
	rotateX: range( 3600, 'Turn about the horizontal axis, in perspective.' ),
	rotateY: range( 3600, 'Turn about the vertical axis, in perspective.' ),
	skewX: range( 80, 'Horizontal skew, in degrees.' ),
	skewY: range( 80, 'Vertical skew, in degrees.' ),
	opacity: { type: 'number', min: 0, max: 1, description: 'Opacity.' },
	blur: { type: 'number', min: 0, max: 100, description: 'Blur, in pixels.' },
	clip: {
		type: 'list',
		of: { type: 'number', min: -100, max: 200 },
		minItems: 4,
		maxItems: 4,
		description:
			'Percent cut from the top, right, bottom and left. At rest it is -25, which spares accents and shadows.',
	},
	color: { type: 'color', description: 'Text colour.' },
	backgroundColor: {
		type: 'color',
		feature: 'surface',
		description: 'Background colour.',
	},
	borderColor: {
		type: 'color',
		feature: 'surface',
		description: 'The colour of its border, if it has one.',
	},
	shadow: {
		type: 'number',
		min: 0,
		max: 100,
		feature: 'surface',
		description:
			'A soft shadow, as if it stood this many pixels above the page.',
	},
	radius: {
		type: 'number',
		min: 0,
		max: 1000,
		feature: 'surface',
		description: 'Corner radius, in pixels.',
	},
	brightness: {
		type: 'number',
		min: 0,
		max: 3,
		feature: 'surface',
		description: 'Brightness; 1 is at rest.',
	},
	saturation: {
		type: 'number',
		min: 0,
		max: 3,
		feature: 'surface',
		description: 'Saturation; 1 is at rest.',
	},
	grayscale: {
		type: 'number',
		min: 0,
		max: 1,
		feature: 'surface',
		description: 'How grey it is.',
	},
	weight: {
		type: 'number',
		min: 1,
		max: 1000,
		feature: 'type',
		description: 'The weight of split text in a variable font.',
	},
	width: {
		type: 'number',
		min: 25,
		max: 200,
		feature: 'type',
		description: 'The width of split text in a variable font, in percent.',
	},
	slant: {
		type: 'number',
		min: -30,
		max: 30,
		feature: 'type',
		description:
			'The slant of split text in a variable font, in degrees to the right.',
	},
	letterSpacing: {
		type: 'number',
		min: -0.5,
		max: 2,
		feature: 'type',
		description: 'Space added between the letters of split text, in ems.',
	},
	outline: {
		type: 'number',
		min: 0,
		max: 1,
		feature: 'type',
		description:
			'How hollow the letters of split text are; 1 is an outline alone.',
	},
	easing: {
		type: 'enum',
		values: EASING_NAMES,
		description:
			'The curve from this step to the next, in place of the layer’s.',
	},
} as const satisfies Fields;

export type Step = Values< typeof stepFields >;

/** A step of a resolved layer. */
export type PlayedStep = Step & {
	/** Its `easing`, as CSS. */
	curve?: string;
};
