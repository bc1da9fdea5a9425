import { sides } from '../directions';
import type { Families } from '../family';
import { ahead, trailingEdge } from '../poses';

const forms = [ 'state' ] as const;

export const scroll = {
	// It is in its own place when it is in the middle of the screen.
	parallax: {
		forms,
		directions: sides,
		implied: 'up',
		steps: ( way ) => [ ahead( way, -70 ), ahead( way, 70 ) ],
		defaults: { trigger: 'scroll', easing: 'linear' },
	},
	'read-fill': {
		forms,
		steps: () => [ { opacity: 0.2 }, {} ],
		defaults: {
			trigger: 'scroll',
			easing: 'linear',
			unit: 'words',
			duration: 200,
			staggerTotal: 1200,
			scrollStart: 15,
			scrollEnd: 55,
		},
	},
	'progress-bar': {
		forms,
		directions: [ 'right', 'left' ],
		implied: 'right',
		steps: () => [ { scaleX: 0 }, {} ],
		defaults: { trigger: 'scroll', easing: 'linear', scrollSource: 'page' },
		pivot: trailingEdge,
	},
} satisfies Families;
