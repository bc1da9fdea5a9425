import type { Families } from '../family';

const forms = [ 'state' ] as const;
const header = { sticky: true, duration: 400 } as const;

/** These answer to how the page is scrolled, and not to how far. */
export const scrolling = {
	// The pixels take its shadow, and any gap above it, off the screen too.
	'hide-header': {
		forms,
		steps: () => [ {}, { yPercent: -100, y: -40 } ],
		defaults: { ...header, trigger: 'scroll-down', easing: 'gentle' },
	},
	'solid-header': {
		forms,
		steps: () => [ {}, { shadow: 10 } ],
		defaults: {
			...header,
			trigger: 'scrolled',
			easing: 'gentle',
			scrollOffset: 8,
			backdrop: true,
		},
	},
	'scroll-lean': {
		forms,
		steps: () => [ {}, { skewY: 4 } ],
		defaults: { trigger: 'scroll-speed' },
	},
} satisfies Families;
