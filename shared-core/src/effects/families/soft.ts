import { corners, depths, sides } from '../directions';
import type { Families } from '../family';
import { ahead } from '../poses';

export const soft = {
	fade: {
		directions: [ 'none', ...sides, ...corners ],
		steps: ( way ) => [ { ...ahead( way, -32 ), opacity: 0 }, {} ],
		loop: { easing: 'gentle' },
	},
	blur: {
		directions: [ 'none', ...sides ],
		steps: ( way ) => [
			{ ...ahead( way, -24 ), blur: 16, opacity: 0 },
			{},
		],
		loop: { easing: 'gentle' },
	},
	zoom: {
		directions: depths,
		steps: ( { z } ) => [ { scale: z > 0 ? 0.7 : 1.35, opacity: 0 }, {} ],
		loop: { easing: 'gentle' },
	},
	smoke: {
		directions: sides,
		steps: ( way ) => [
			{
				...ahead( way, -70 ),
				scale: 1.5,
				rotate: ( way.x + way.y ) * 14,
				skewX: ( way.x + way.y ) * 24,
				blur: 18,
				opacity: 0,
			},
			{},
		],
		defaults: { duration: 1400 },
		exit: { easing: 'ease' },
		loop: { easing: 'gentle', duration: 4400 },
	},
	flicker: {
		steps: () => [
			{ opacity: 0 },
			{ at: 8, opacity: 0.65 },
			{ at: 26, opacity: 0.12 },
			{ at: 44, opacity: 0.9 },
			{ at: 62, opacity: 0.35 },
			{ at: 78 },
			{},
		],
		defaults: { duration: 1300, easing: 'dramatic' },
		loop: { duration: 5200 },
	},
} satisfies Families;
