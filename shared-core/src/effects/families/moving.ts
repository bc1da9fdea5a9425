import { corners, sides, turns } from '../directions';
import type { Families } from '../family';
import {
	ahead,
	aheadBy,
	remaining,
	stretched,
	traced,
	trailingEdge,
} from '../poses';

const path = { duration: 1200, easing: 'linear' } as const;
const inAndOut = { easing: 'dramatic' } as const;

export const moving = {
	slide: {
		directions: sides,
		steps: ( way ) => [
			{ ...aheadBy( way, -100 ), ...ahead( way, -60 ), opacity: 0 },
			{},
		],
		defaults: { duration: 1000, easing: 'dramatic' },
	},
	skew: {
		directions: sides,
		steps: ( way ) => [
			{
				...ahead( way, -64 ),
				skewX: way.x * 32,
				skewY: way.y * -9,
				opacity: 0,
			},
			{},
		],
		exit: inAndOut,
		loop: inAndOut,
	},
	streak: {
		directions: sides,
		steps: ( way ) => [
			{
				...ahead( way, -160 ),
				...stretched( way, 2.6, 0.6 ),
				blur: 8,
				opacity: 0,
			},
			{},
		],
		exit: inAndOut,
		loop: inAndOut,
	},
	stretch: {
		directions: sides,
		steps: ( way ) => [ stretched( way, 0 ), {} ],
		pivot: trailingEdge,
		exit: inAndOut,
		loop: inAndOut,
	},
	deal: {
		forms: [ 'entrance', 'exit' ],
		directions: corners,
		steps: ( way ) => [
			{
				...ahead( way, -110 ),
				rotate: way.x * way.y * 22,
				scale: 0.85,
				opacity: 0,
			},
			{},
		],
		exit: inAndOut,
	},
	swoop: {
		forms: [ 'entrance', 'exit' ],
		directions: [ 'left', 'right' ],
		steps: ( { x } ) =>
			traced( 14, ( time ) => {
				const left = remaining( time );
				return {
					x: -x * 150 * left,
					y: 220 * left * ( 1 - left ),
					rotate: -x * 20 * left * ( 1 - 2 * left ),
					opacity: Math.min( 1, time * 4 ),
				};
			} ),
		defaults: path,
	},
	spiral: {
		forms: [ 'entrance', 'exit' ],
		directions: turns,
		steps: ( { turn } ) =>
			traced( 20, ( time ) => {
				const left = remaining( time );
				return {
					x: -turn * 70 * left * Math.sin( left * 2 * Math.PI ),
					y: -70 * left * Math.cos( left * 2 * Math.PI ),
					scale: 1 - left * 0.8,
					opacity: 1 - left,
				};
			} ),
		defaults: path,
	},
	// The painter gives each piece its own share of the move and the turn.
	scatter: {
		steps: () => [
			{ x: 140, y: 110, rotate: 80, scale: 0.6, opacity: 0 },
			{},
		],
		painter: 'scatter',
		defaults: { duration: 1200 },
		loop: { ...inAndOut, duration: 4400 },
	},
} satisfies Families;
