import { animationFields } from '../../shared-core/src/schema/animation';
import type { Step } from '../../shared-core/src/schema/step';
import { clamp, round } from '../controls/shared';

export type PlacedStep = Step & { at: number };

export const { minItems: MIN_STEPS, maxItems: MAX_STEPS } =
	animationFields.keyframes;

/** Gives every step the place that it plays at. */
export function placeSteps( steps: Step[] ): PlacedStep[] {
	let at = 0;
	return steps.map( ( step, index ) => {
		at = Math.max(
			at,
			step.at ?? round( ( 100 * index ) / ( steps.length - 1 ) )
		);
		return { ...step, at };
	} );
}

/** A step stays between its neighbours. */
export const moveStep = ( steps: PlacedStep[], index: number, to: number ) =>
	steps.with( index, {
		...steps[ index ],
		at: clamp(
			Math.round( to ),
			steps[ index - 1 ]?.at ?? 0,
			steps[ index + 1 ]?.at ?? 100
		),
	} );

/** The middle of the longest stretch that has no step. */
export function freePlace( steps: PlacedStep[] ): number {
	const places = [ 0, ...steps.map( ( { at } ) => at ), 100 ];
	const gaps = places
		.slice( 1 )
		.map( ( place, index ) => place - places[ index ] );
	const widest = gaps.indexOf( Math.max( ...gaps ) );
	return Math.round( places[ widest ] + gaps[ widest ] / 2 );
}
