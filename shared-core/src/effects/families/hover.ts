import { sides, turns } from '../directions';
import type { Families } from '../family';
import { ACCENT, ahead, tipped } from '../poses';

const forms = [ 'state' ] as const;
const defaults = { trigger: 'hover', duration: 450 } as const;

export const hover = {
	lift: { forms, defaults, steps: () => [ {}, { y: -8, scale: 1.015 } ] },
	grow: { forms, defaults, steps: () => [ {}, { scale: 1.06 } ] },
	shrink: { forms, defaults, steps: () => [ {}, { scale: 0.95 } ] },
	tilt: {
		forms,
		defaults,
		directions: sides,
		implied: 'up',
		steps: ( way ) => [ {}, { ...ahead( way, 4 ), ...tipped( way, 16 ) } ],
	},
	turn: {
		forms,
		defaults,
		directions: turns,
		steps: ( { turn } ) => [ {}, { rotate: turn * 4 } ],
	},
	shift: {
		forms,
		defaults,
		directions: [ 'right', 'left', 'down' ],
		steps: ( way ) => [ {}, ahead( way, 10 ) ],
	},
	slant: { forms, defaults, steps: () => [ {}, { skewX: -10 } ] },
	dim: { forms, defaults, steps: () => [ {}, { opacity: 0.55 } ] },
	tint: { forms, defaults, steps: () => [ {}, { color: ACCENT } ] },
} satisfies Families;
