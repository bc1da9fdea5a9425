import type { Families } from '../family';

/* The steps bring in each piece, and are all that plays where there are no characters to turn. */
export const numbers = {
	odometer: {
		forms: [ 'entrance' ],
		steps: () => [ { yPercent: 30, opacity: 0 }, { at: 30 }, {} ],
		painter: 'odometer',
		defaults: { unit: 'chars', duration: 1400, stagger: 45 },
	},
	'split-flap': {
		forms: [ 'entrance' ],
		steps: () => [ { rotateX: 90, opacity: 0 }, { at: 45 }, {} ],
		painter: 'split-flap',
		defaults: { unit: 'chars', duration: 1000, stagger: 50 },
	},
} satisfies Families;
