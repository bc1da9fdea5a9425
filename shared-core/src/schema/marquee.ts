import { clean, defaultsOf } from './clean';
import type { Fields, Values, WithDefaults } from './schema';

export const marqueeFields = {
	speed: {
		type: 'number',
		min: 1,
		max: 1000,
		default: 60,
		description: 'Pixels a second.',
	},
	direction: {
		type: 'enum',
		values: [ 'left', 'right', 'up', 'down' ],
		description:
			'The way it travels. Without it: left, or right in a page that is read from right to left.',
	},
	gap: {
		type: 'number',
		min: 0,
		max: 400,
		default: 48,
		description: 'Pixels between items.',
	},
	fade: {
		type: 'number',
		min: 0,
		max: 40,
		default: 8,
		description: 'How much of each end fades out, in percent.',
	},
	hoverSpeed: {
		type: 'number',
		min: 0,
		max: 100,
		default: 25,
		description:
			'Its speed under the pointer, in percent: 0 stops it, and 100 leaves it alone.',
	},
	scrollSpeed: {
		type: 'boolean',
		description: 'Whether it hurries while the page scrolls.',
	},
	scrollDirection: {
		type: 'boolean',
		description: 'Whether it runs backwards after the page scrolls up.',
	},
	height: {
		type: 'number',
		min: 20,
		max: 2000,
		default: 400,
		description: 'The height of an upright band, in pixels.',
	},
	itemWidth: {
		type: 'number',
		min: 20,
		max: 1200,
		default: 320,
		description:
			'In the block: the width of posts, and the most for cards and pictures, in pixels.',
	},
	offOn: {
		type: 'list',
		of: { type: 'enum', values: [ 'phone', 'tablet', 'desktop' ] },
		maxItems: 3,
		description:
			'Screens on which it stands still, with every item in view.',
	},
} as const satisfies Fields;

export type MarqueeOptions = Values< typeof marqueeFields >;

export type MarqueeSettings = Omit<
	WithDefaults< typeof marqueeFields >,
	'offOn'
> & {
	/** The server may add a theme's media queries. */
	offOn?: string[];
};

/** The twin of `resolve_marquee()` in PHP. */
export const resolveMarquee = (
	options: unknown
): WithDefaults< typeof marqueeFields > => ( {
	...defaultsOf( marqueeFields ),
	...clean( marqueeFields, options ),
} );
