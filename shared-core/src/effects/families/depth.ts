import { axes, sides, turns } from '../directions';
import type { Families } from '../family';
import { ahead, aheadBy, tipped, trailingEdge } from '../poses';

const inAndOut = { easing: 'dramatic' } as const;

export const depth = {
	flip: {
		directions: sides,
		steps: ( way ) => [
			{ ...ahead( way, -20 ), ...tipped( way, -170 ), opacity: 0 },
			{},
		],
		defaults: { duration: 1100 },
		exit: inAndOut,
		loop: inAndOut,
	},
	door: {
		directions: sides,
		steps: ( way ) => [ { ...tipped( way, 90 ), opacity: 0 }, {} ],
		defaults: { duration: 1200 },
		pivot: trailingEdge,
		exit: inAndOut,
		loop: inAndOut,
	},
	drum: {
		directions: sides,
		steps: ( way ) => [
			{ ...aheadBy( way, -70 ), ...tipped( way, -85 ), opacity: 0 },
			{},
		],
		defaults: { duration: 1000 },
		exit: inAndOut,
		loop: inAndOut,
	},
	glide: {
		forms: [ 'entrance', 'exit' ],
		directions: sides,
		steps: ( way ) => [
			{
				...ahead( way, -90 ),
				...tipped( way, 45 ),
				rotate: ( way.x + way.y ) * 6,
				scale: 0.75,
				opacity: 0,
			},
			{},
		],
		defaults: { duration: 1400 },
		exit: inAndOut,
	},
	twirl: {
		directions: axes,
		steps: ( way ) => [
			{ ...tipped( way, -360 ), scale: 0.4, opacity: 0 },
			{},
		],
		defaults: { duration: 1500 },
		exit: inAndOut,
		loop: { easing: 'gentle', duration: 4800 },
	},
	spin: {
		directions: turns,
		steps: ( { turn } ) => [
			{ rotate: turn * -150, scale: 0.2, opacity: 0 },
			{},
		],
		defaults: { duration: 1000 },
		exit: inAndOut,
		loop: inAndOut,
	},
} satisfies Families;
