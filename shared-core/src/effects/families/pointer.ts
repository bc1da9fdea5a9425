import type { Families } from '../family';

const forms = [ 'state' ] as const;
const byNearness = { trigger: 'pointer' } as const;
/** The last step is then the pose with the pointer at the bottom right. */
const byDirection = { ...byNearness, pointerResponse: 'direction' } as const;

export const pointer = {
	magnet: {
		forms,
		steps: () => [ {}, { x: 16, y: 12 } ],
		defaults: { ...byDirection, pointerReach: 60 },
	},
	'tilt-3d': {
		forms,
		steps: () => [ {}, { rotateX: -10, rotateY: 10, scale: 1.02 } ],
		defaults: byDirection,
	},
	'depth-drift': {
		forms,
		steps: () => [ {}, { x: -24, y: -18 } ],
		defaults: {
			...byDirection,
			pointerArea: 'screen',
			pointerSmoothing: 0.85,
		},
	},
	spotlight: {
		forms,
		steps: () => [ {}, {} ],
		defaults: {
			...byNearness,
			glare: 0.14,
			color: 'currentColor',
			pointerSmoothing: 0.2,
		},
	},
	swell: {
		forms,
		steps: () => [ {}, { yPercent: -18, scale: 1.12 } ],
		defaults: { ...byNearness, unit: 'chars' },
	},
	'pick-up': {
		forms,
		steps: () => [ {}, { scale: 1.05, rotate: -2 } ],
		defaults: { trigger: 'drag', duration: 300 },
	},
} satisfies Families;
