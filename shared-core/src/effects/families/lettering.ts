import { sides } from '../directions';
import type { Families } from '../family';
import { ACCENT, aheadBy, cut, SPARE } from '../poses';

/** What a painter that rewrites letters plays where there are none. */
const appear = () => [ { opacity: 0 }, {} ];

const band = ( top: number, bottom: number ) => [ top, -SPARE, bottom, -SPARE ];

export const lettering = {
	typewriter: {
		forms: [ 'entrance', 'exit' ],
		steps: appear,
		painter: 'typewriter',
		defaults: { unit: 'chars', stagger: 55, duration: 600 },
		exit: { staggerFrom: 'last', stagger: 30, duration: 100 },
	},
	scramble: {
		steps: appear,
		painter: 'scramble',
		defaults: { unit: 'lines', duration: 1400, easing: 'linear' },
		loop: { duration: 4400 },
	},
	count: {
		forms: [ 'entrance' ],
		directions: [ 'up' ],
		steps: appear,
		painter: 'count',
		defaults: { unit: 'lines', duration: 2000 },
	},
	// The painter brings in a second copy as this one goes.
	roll: {
		forms: [ 'state', 'loop' ],
		directions: sides,
		steps: ( way ) => [ {}, { ...aheadBy( way, 125 ), ...cut( way ) } ],
		painter: 'roll',
		defaults: {
			unit: 'chars',
			mask: true,
			trigger: 'hover',
			duration: 600,
			stagger: 18,
		},
		loop: {
			trigger: 'view',
			easing: 'dramatic',
			duration: 900,
			repeatDelay: 1800,
		},
	},
	'color-sweep': {
		forms: [ 'entrance', 'exit' ],
		steps: () => [
			{ color: ACCENT, opacity: 0 },
			{ at: 30, color: ACCENT },
			{},
		],
		defaults: { duration: 1100, easing: 'gentle' },
	},
	glitch: {
		steps: () => [
			{ x: -14, skewX: 20, clip: band( 45, 55 ), opacity: 0 },
			{ at: 6, x: -14, skewX: 20, clip: band( 55, 25 ) },
			{ at: 20, x: 12, skewX: -12, clip: band( 12, 55 ) },
			{ at: 34, x: -8, clip: band( 40, 8 ) },
			{ at: 48, x: 7, skewX: 14, clip: band( -SPARE, 30 ) },
			{ at: 62, x: -4, skewX: -6 },
			{ at: 76, x: 2 },
			{ at: 90 },
			{},
		],
		painter: 'glitch',
		defaults: { duration: 700 },
	},
	shimmer: {
		forms: [ 'loop' ],
		directions: [ 'right', 'left' ],
		implied: 'right',
		// The painter moves a sheen this way, and not the element.
		steps: ( way ) => [ {}, aheadBy( way, 100 ) ],
		painter: 'shimmer',
		defaults: { duration: 2400, easing: 'gentle' },
	},
} satisfies Families;
