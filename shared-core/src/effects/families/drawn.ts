import type { Families, Family } from '../family';

/** A mark is a state, as it stays once it is drawn. */
const mark = ( painter: string ): Family => ( {
	forms: [ 'state' ],
	steps: () => [],
	painter,
	defaults: { duration: 900, easing: 'gentle' },
} );

export const drawn = {
	highlight: /* @__PURE__ */ mark( 'highlight' ),
	underline: /* @__PURE__ */ mark( 'underline' ),
	circle: /* @__PURE__ */ mark( 'circle' ),
	strike: /* @__PURE__ */ mark( 'strike' ),
	// The painter reads the steps as nothing, the outline, and the filled shape.
	draw: {
		steps: () => [ { opacity: 0 }, { at: 70, opacity: 0.9 }, {} ],
		painter: 'draw',
		defaults: { duration: 1800, easing: 'gentle' },
		loop: { duration: 5200 },
	},
} satisfies Families;
