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

/** Rounds a step and drops what is at rest, as pages carry it in their markup. */
export function tidy( step: Step ): Step {
	return Object.fromEntries(
		Object.entries( step )
			.map( ( [ name, value ] ): [ string, unknown ] => [
				name,
				typeof value === 'number' ? round( value ) + 0 : value,
			] )
			.filter(
				( [ name, value ] ) =>
					name === 'at' ||
					value !== ( /^(scale|opacity)/.test( name ) ? 1 : 0 )
			)
	);
}
