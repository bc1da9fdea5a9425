import { reshapeLayer } from '../../effects/reshape';
import { offsetsOf } from '../../renderers/compile';
import { withSurface } from '../../renderers/surface';
import { cleanValue } from '../../schema/clean';
import { withCurves } from '../../schema/resolve';
import type { Fields } from '../../schema/schema';
import { stepFields, type Step } from '../../schema/step';
import type { Renderer } from '../../timeline/roles/renderer';
import type { CodeStep } from './options';

const fields: Fields = stepFields;

/** What a keyframe means by these is not a style, and a bad one throws. */
const RESERVED = [ 'offset', 'easing', 'composite' ];

/** Code may give these any CSS colour, and they blend only if all of them are in one track. */
const CSS_COLORS = [ 'backgroundColor', 'borderColor' ];

const isStepValue = ( name: string, value: unknown ) =>
	Object.hasOwn( fields, name ) &&
	cleanValue( fields[ name ], value ) !== undefined;

/** Whether the steps say anything that a block could not store. */
export const needsCode = ( steps: CodeStep[] ): boolean =>
	steps.some( ( step ) =>
		Object.entries( step ).some(
			( [ name, value ] ) => ! isStepValue( name, value )
		)
	);

/** The step with 0 for each function, so that the layer knows which properties it moves. */
export const outlineOf = ( step: CodeStep ): object =>
	Object.fromEntries(
		Object.entries( step ).map( ( [ name, value ] ) => [
			name,
			typeof value === 'function' ? 0 : value,
		] )
	);

/** Parts one piece's values into those of a step and plain CSS. */
function valuesFor(
	given: CodeStep,
	piece: HTMLElement,
	index: number,
	count: number
) {
	const step: Record< string, unknown > = {};
	const css: Keyframe = {};
	for ( const [ name, source ] of Object.entries( given ) ) {
		const value =
			typeof source === 'function'
				? source( piece, index, count )
				: source;
		if ( isStepValue( name, value ) && ! CSS_COLORS.includes( name ) ) {
			step[ name ] = value;
		} else if ( value !== undefined && ! RESERVED.includes( name ) ) {
			css[ name ] = String( value );
		}
	}
	return { step: step as Step, css };
}

/** Plays steps whose values may be functions or CSS. */
export const codeKeyframes =
	( given: CodeStep[] ): Renderer =>
	( canvas ) => {
		const { layer, targets, add } = canvas;
		targets.forEach( ( target, index ) => {
			const values = given.map( ( step ) =>
				valuesFor( step, target, index, targets.length )
			);
			const steps = withCurves( values.map( ( { step } ) => step ) );
			const own = { ...layer, keyframes: steps, dealt: undefined };
			withSurface( {
				...canvas,
				layer: { ...own, ...reshapeLayer( own ) },
				targets: [ target ],
				add: ( element, frames ) => add( element, frames, index ),
			} );

			if ( values.some( ( { css } ) => Object.keys( css ).length > 0 ) ) {
				const offsets = offsetsOf( steps );
				const frames = values.map( ( { css }, place ) => ( {
					...css,
					offset: offsets[ place ],
					easing: steps[ place ].curve ?? layer.easing,
				} ) );
				add( target, frames, index );
			}
		} );
	};
