import { axes, corners, opposite, sides, turns, headings } from '../directions';
import type { Families } from '../family';
import { aheadBy, cut, SPARE, stretched } from '../poses';

const sweep = { duration: 1100, easing: 'dramatic' } as const;

/** Cut down to the middle across, down or both. */
const closed = ( across: number, down: number ) => ( {
	clip: [ down, across, down, across ],
} );

export const masked = {
	// The clip draws back as the element moves, so it masks a whole block too.
	rise: {
		directions: sides,
		implied: 'up',
		steps: ( way ) => [
			{ ...aheadBy( way, -125 ), ...cut( opposite( way ) ) },
			{},
		],
		defaults: { mask: true },
		exit: { easing: 'dramatic' },
		loop: { easing: 'dramatic' },
	},
	lean: {
		forms: [ 'entrance', 'exit' ],
		directions: turns,
		steps: ( { turn } ) => [
			{ yPercent: 125, rotate: turn * -12, ...cut( headings.down ) },
			{},
		],
		defaults: { mask: true, duration: 1100 },
		pivot: ( { turn } ) => ( {
			origin: turn > 0 ? 'top right' : 'top left',
		} ),
		exit: { easing: 'dramatic' },
	},
	wipe: {
		directions: [ ...sides, ...corners ],
		steps: ( way ) => [ cut( way ), {} ],
		defaults: { duration: 1000, easing: 'gentle' },
	},
	curtain: {
		directions: [ 'none', ...axes ],
		steps: ( { x, y } ) => [
			closed( y ? -SPARE : 50, x ? -SPARE : 50 ),
			{},
		],
		defaults: { duration: 1100, easing: 'gentle' },
	},
	unveil: {
		directions: sides,
		steps: ( way ) => [
			{ ...cut( way ), ...aheadBy( way, -12 ), scale: 1.35 },
			{},
		],
		defaults: { duration: 1400, easing: 'ease' },
	},
	unfold: {
		directions: axes,
		steps: ( { x } ) => [
			x ? closed( 50, 48 ) : closed( 48, 50 ),
			{ at: 45, ...( x ? closed( 0, 48 ) : closed( 48, 0 ) ) },
			{},
		],
		defaults: sweep,
		loop: { duration: 4000 },
	},
	squeeze: {
		directions: axes,
		steps: ( way ) => [ { ...stretched( way, 0, 1.6 ), opacity: 0 }, {} ],
		loop: { easing: 'dramatic' },
	},
} satisfies Families;
