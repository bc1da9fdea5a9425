import type { Families } from '../family';
import { aheadBy, cut } from '../poses';

const forms = [ 'entrance', 'exit' ] as const;
const ways = [ 'right', 'left', 'up', 'down' ] as const;

export const pictures = {
	iris: {
		forms,
		steps: () => [ { clip: [ 50, 50, 50, 50 ], scale: 1.25 }, {} ],
		defaults: { cutout: 'circle', duration: 1400, easing: 'ease' },
	},
	slats: {
		forms,
		directions: ways,
		steps: ( way ) => [ { ...cut( way ), scale: 1.12 }, {} ],
		defaults: { cutout: 'slats', duration: 1300, easing: 'ease' },
	},
	// The panel crosses in the first part, and what it hid follows in the second.
	panel: {
		forms,
		directions: ways,
		steps: ( way ) => [ cut( way ), { at: 42, ...cut( way ) }, {} ],
		defaults: { cutout: 'panel', duration: 1400, easing: 'dramatic' },
	},
	drift: {
		forms: [ 'loop' ],
		directions: [ 'left', 'right' ],
		steps: ( way ) => [ {}, { ...aheadBy( way, 5 ), scale: 1.16 }, {} ],
		defaults: { unit: 'media', duration: 28000, easing: 'gentle' },
	},
} satisfies Families;
