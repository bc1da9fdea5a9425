import type { Step } from '../schema/step';

const round = ( value: number ) => Math.round( value * 100 ) / 100;

const placeOf = ( steps: Step[], index: number ) =>
	steps[ index ].at ?? ( 100 * index ) / ( steps.length - 1 );

export const reversed = ( steps: Step[] ): Step[] =>
	steps
		.map( ( step ) =>
			step.at === undefined ? step : { ...step, at: 100 - step.at }
		)
		.reverse();

/** The steps, squeezed into a part of the animation. */
export const within = ( steps: Step[], from: number, to: number ): Step[] =>
	steps.map( ( step, index ) => ( {
		...step,
		at: from + ( placeOf( steps, index ) * ( to - from ) ) / 100,
	} ) );

const ONE_AT_REST = [
	'scale',
	'scaleX',
	'scaleY',
	'opacity',
	'brightness',
	'saturation',
];

/** No value of these can be left out: a radius of 0 is not the theme's. */
const NEVER_AT_REST = [ 'at', 'radius' ];

const isAtRest = ( name: string, value: unknown ) =>
	! NEVER_AT_REST.includes( name ) &&
	value === ( ONE_AT_REST.includes( name ) ? 1 : 0 );

/** Rounds a step and drops what is at rest, as pages carry it in their markup. */
export function tidy( step: Step ): Step {
	return Object.fromEntries(
		Object.entries( step )
			.map( ( [ name, value ] ): [ string, unknown ] => [
				name,
				typeof value === 'number' ? round( value ) + 0 : value,
			] )
			.filter( ( [ name, value ] ) => ! isAtRest( name, value ) )
	);
}
