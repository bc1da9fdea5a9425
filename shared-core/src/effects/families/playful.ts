import { sides, turns } from '../directions';
import type { Families } from '../family';
import { ahead, stretched } from '../poses';

const windUp = { easing: 'anticipate', duration: 700 } as const;

/** Percent of the time, and the share of the drop that is left: a fall and two rebounds. */
const bounces = [
	[ 0, 1 ],
	[ 14, 0.9 ],
	[ 26, 0.65 ],
	[ 36, 0.33 ],
	[ 44, 0 ],
	[ 52, 0.16 ],
	[ 62, 0.22 ],
	[ 72, 0.16 ],
	[ 80, 0 ],
	[ 86, 0.05 ],
	[ 94, 0.05 ],
	[ 100, 0 ],
];

export const playful = {
	pop: {
		steps: () => [ { scale: 0 }, {} ],
		defaults: { easing: 'spring-bouncy', duration: 900 },
		exit: { easing: 'dramatic', duration: 500 },
		loop: { easing: 'dramatic' },
	},
	bounce: {
		forms: [ 'entrance', 'exit' ],
		directions: sides,
		steps: ( way ) =>
			bounces.map( ( [ at, left ] ) => ( {
				at,
				...ahead( way, -90 * left ),
				opacity: Math.min( 1, at / 26 ),
			} ) ),
		defaults: { easing: 'linear', duration: 900 },
	},
	elastic: {
		forms: [ 'entrance', 'exit' ],
		directions: sides,
		steps: ( way ) => [
			{ ...ahead( way, -36 ), ...stretched( way, 1.6, 0.7 ), opacity: 0 },
			{},
		],
		defaults: { easing: 'spring-wobbly', duration: 1600 },
		exit: windUp,
	},
	swing: {
		forms: [ 'entrance', 'exit' ],
		directions: turns,
		steps: ( { turn } ) => [ { rotate: turn * -40, opacity: 0 }, {} ],
		defaults: { easing: 'spring-wobbly', duration: 2000, origin: 'top' },
		exit: windUp,
	},
	tumble: {
		directions: [ 'left', 'right' ],
		steps: ( way ) => [
			{ ...ahead( way, -140 ), rotate: way.x * -120, opacity: 0 },
			{},
		],
		defaults: { duration: 1200 },
		exit: { easing: 'dramatic' },
		loop: { easing: 'dramatic' },
	},
	squash: {
		forms: [ 'entrance', 'exit' ],
		steps: () => [
			{ y: -90, scaleX: 0.75, scaleY: 1.4, opacity: 0 },
			{ at: 40, scaleX: 1.12, scaleY: 0.75 },
			{ at: 68, y: -8, scaleX: 0.95, scaleY: 1.08 },
			{},
		],
		defaults: { easing: 'gentle', origin: 'bottom' },
	},
	stamp: {
		forms: [ 'entrance', 'exit' ],
		steps: () => [
			{ scale: 1.8, rotate: -12, opacity: 0 },
			{ at: 70, scale: 0.95, rotate: 1 },
			{},
		],
		defaults: { easing: 'ease-in', duration: 500 },
	},
} satisfies Families;
