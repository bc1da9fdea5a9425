import type { Fields } from '../schema';
import { stepFields } from '../step';

export const what = {
	effect: {
		type: 'slug',
		default: 'fade-up',
		description:
			'A name from the catalogue, or `custom` to play `keyframes`.',
	},
	effects: {
		type: 'list',
		of: { type: 'slug' },
		maxItems: 12,
		feature: 'stagger',
		loads: true,
		description:
			'Effects dealt out over the pieces in turn, in place of `effect`.',
	},
	keyframes: {
		type: 'list',
		of: { type: 'record', fields: stepFields },
		minItems: 2,
		maxItems: 40,
		description: 'The steps of the `custom` effect.',
	},
	form: {
		type: 'enum',
		values: [ 'entrance', 'exit', 'loop', 'state' ],
		default: 'entrance',
		description:
			'What the `custom` effect is. An entrance is hidden until it plays; an exit and a state keep their last step; a loop starts and ends at rest.',
	},
	unit: {
		type: 'enum',
		values: [ 'chars', 'words', 'lines', 'sentences', 'children', 'media' ],
		features: {
			chars: 'split',
			words: 'split',
			lines: 'split',
			sentences: 'split',
			media: 'media',
		},
		description:
			'The pieces that move. Without it the element moves as a whole. `media` is the picture or video inside a frame.',
	},
	mask: {
		type: 'boolean',
		feature: 'split',
		description: 'Hides each piece of text outside its own place.',
	},
	delimiter: {
		type: 'text',
		maxLength: 20,
		feature: 'split',
		description: 'Cuts words at this text rather than at spaces.',
	},
	limit: {
		type: 'number',
		min: 1,
		max: 2000,
		integer: true,
		description: 'Animates only this many pieces, from the first.',
	},
	offOn: {
		type: 'list',
		of: { type: 'enum', values: [ 'phone', 'tablet', 'desktop' ] },
		maxItems: 3,
		description:
			'Screens on which it is off: a phone is under 600 pixels wide, a tablet under 1,024, unless the setting `themeScreens` takes those sizes from the theme.',
	},
} as const satisfies Fields;
