import { axes, sides, turns } from '../directions';
import type { Families } from '../family';
import { ACCENT, ahead, traced } from '../poses';

const forms = [ 'loop' ] as const;
const TAU = 2 * Math.PI;

/** Out to each side and back without slowing in the middle, as a pendulum goes. */
const swinging = ( time: number ) => Math.sin( time * TAU );

export const loops = {
	pulse: {
		forms,
		steps: () => [ {}, { scale: 1.06 }, {} ],
		defaults: { duration: 1800, easing: 'gentle' },
	},
	float: {
		forms,
		steps: () => [ {}, { y: -12 }, {} ],
		defaults: { duration: 4000, easing: 'gentle' },
	},
	wave: {
		forms,
		steps: () => [
			{},
			{ at: 22, yPercent: -22, rotate: -3 },
			{ at: 46, yPercent: 6, rotate: 1 },
			{ at: 66 },
			{},
		],
		defaults: { duration: 1800, easing: 'gentle' },
	},
	'color-wave': {
		forms,
		steps: () => [ {}, { at: 25, color: ACCENT }, { at: 60 }, {} ],
		defaults: { duration: 2400, easing: 'gentle' },
	},
	shake: {
		forms,
		directions: axes,
		implied: 'horizontal',
		steps: ( way ) => [
			...[ 0, -8, 7, -5, 3, -1, 0 ].map( ( pixels, index ) => ( {
				at: index * 4,
				...ahead( way, pixels ),
			} ) ),
			{},
		],
		defaults: { duration: 2600, easing: 'gentle' },
	},
	ring: {
		forms,
		steps: () => [
			...[ 0, 9, -8, 6, -4, 2, 0 ].map( ( rotate, index ) => ( {
				at: index * 6,
				rotate,
			} ) ),
			{},
		],
		defaults: { duration: 2600, easing: 'gentle', origin: 'top' },
	},
	heartbeat: {
		forms,
		steps: () => [
			{},
			{ at: 10, scale: 1.1 },
			{ at: 22, scale: 1.02 },
			{ at: 32, scale: 1.14 },
			{ at: 60 },
			{},
		],
		defaults: { duration: 1500, easing: 'ease-out' },
	},
	jelly: {
		forms,
		steps: () => [
			...[ 0, 0.14, -0.11, 0.06, -0.03, 0 ].map( ( bulge, index ) => ( {
				at: index * 8,
				scaleX: 1 + bulge,
				scaleY: 1 - bulge,
			} ) ),
			{},
		],
		defaults: { duration: 2400, easing: 'gentle', origin: 'bottom' },
	},
	nudge: {
		forms,
		directions: sides,
		steps: ( way ) => [
			{},
			{ at: 14, ...ahead( way, 10 ) },
			{ at: 28 },
			{ at: 42, ...ahead( way, 10 ) },
			{ at: 60 },
			{},
		],
		defaults: { duration: 2000, easing: 'gentle' },
	},
	sway: {
		forms,
		steps: () =>
			traced( 20, ( time ) => ( { rotate: 4 * swinging( time ) } ) ),
		defaults: { duration: 3600, easing: 'linear', origin: 'bottom' },
	},
	swivel: {
		forms,
		steps: () =>
			traced( 20, ( time ) => ( {
				rotateY: 18 * swinging( time ),
				rotateX: 7 * swinging( 2 * time ),
			} ) ),
		defaults: { duration: 6000, easing: 'linear' },
	},
	orbit: {
		forms,
		directions: turns,
		steps: ( { turn } ) =>
			traced( 20, ( time ) => ( {
				x: turn * 10 * swinging( time ),
				y: 10 - 10 * Math.cos( time * TAU ),
			} ) ),
		defaults: { duration: 5000, easing: 'linear' },
	},
	revolve: {
		forms,
		directions: turns,
		steps: ( { turn } ) => [ {}, { rotate: turn * 360 } ],
		defaults: { duration: 12000, easing: 'linear' },
	},
} satisfies Families;
