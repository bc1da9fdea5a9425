import type { Families } from '../family';

const THIN = 100;
const BLACK = 900;

/* A font stops at the ends of its own range. */
export const type = {
	weight: {
		forms: [ 'entrance', 'exit' ],
		steps: () => [
			{ weight: THIN, opacity: 0 },
			{ at: 30, weight: THIN },
			{},
		],
		defaults: {
			unit: 'chars',
			duration: 1100,
			stagger: 35,
			easing: 'gentle',
		},
	},
	'weight-wave': {
		forms: [ 'loop' ],
		steps: () => [ {}, { weight: BLACK }, { weight: THIN }, {} ],
		defaults: {
			unit: 'chars',
			duration: 2400,
			stagger: 80,
			easing: 'gentle',
		},
	},
	embolden: {
		forms: [ 'state' ],
		steps: () => [ {}, { weight: BLACK } ],
		defaults: { unit: 'chars', trigger: 'pointer', duration: 400 },
	},
	widen: {
		forms: [ 'entrance', 'exit' ],
		steps: () => [ { width: 50, opacity: 0 }, { at: 25, width: 50 }, {} ],
		defaults: { unit: 'lines', duration: 1200, easing: 'gentle' },
	},
	oblique: {
		forms: [ 'state' ],
		steps: () => [ {}, { slant: 12 } ],
		defaults: {
			unit: 'chars',
			trigger: 'hover',
			duration: 350,
			stagger: 15,
		},
	},
	tracking: {
		forms: [ 'entrance', 'exit' ],
		steps: () => [ { letterSpacing: 0.3, opacity: 0 }, {} ],
		defaults: { unit: 'lines', duration: 1400 },
	},
	outline: {
		forms: [ 'entrance', 'exit' ],
		steps: () => [
			{ outline: 1, opacity: 0 },
			{ at: 25, outline: 1 },
			{ at: 50, outline: 1 },
			{},
		],
		defaults: {
			unit: 'chars',
			duration: 1400,
			stagger: 35,
			easing: 'gentle',
		},
	},
} satisfies Families;
