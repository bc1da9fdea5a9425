import { effects } from '../../effects/catalogue';
import { resolveLayers } from '../../schema/resolve';
import type { Schedule } from '../../timeline/roles/schedule';
import type { OwnLayer } from '../layers';
import { codeKeyframes, needsCode, outlineOf } from './code-keyframes';
import type { Animations, CodeOptions, PerPiece } from './options';

const isObject = < Value >( value: Value ): value is Value & object =>
	typeof value === 'object' && value !== null && ! Array.isArray( value );

const isShare = ( value: unknown ): value is number =>
	typeof value === 'number' && value >= 0 && value <= 1;

/** The layers of an animation, less anything that is not one. */
export const listOf = ( animation: Animations ): CodeOptions[] =>
	[ animation ].flat().filter( isObject );

const waitsBy =
	( delay: PerPiece< number > ): Schedule[ 'waitsOf' ] =>
	( layer, groupSizes, pieces ) =>
		pieces.map( ( piece, index ) => {
			const wait = delay( piece, index, pieces.length );
			return isFinite( wait ) ? Math.max( 0, wait ) : 0;
		} );

/** Cleans and resolves what a block could store, and adds what only code can say. */
export function resolveCodeLayers( given: CodeOptions[] ): OwnLayer[] {
	const stepsOf = ( { keyframes }: CodeOptions ) =>
		Array.isArray( keyframes ) ? keyframes.filter( isObject ) : [];
	const storable = given.map( ( options ) =>
		options.keyframes
			? {
					effect: 'custom',
					...options,
					keyframes: stepsOf( options ).map( outlineOf ),
				}
			: options
	);
	return resolveLayers( storable, effects ).map( ( layer, index ) => {
		const { delay, root, leaveAmount } = given[ index ];
		const steps = stepsOf( given[ index ] );
		const playsCode =
			layer.effect === 'custom' && steps.length > 1 && needsCode( steps );
		return {
			...layer,
			root: root?.tagName ? root : undefined,
			...( isShare( leaveAmount ) && {
				leaveAmount,
				// Otherwise it would have left by the time that it came.
				amount: Math.max( layer.amount, leaveAmount ),
			} ),
			ownParts: {
				...( playsCode && { render: codeKeyframes( steps ) } ),
				...( typeof delay === 'function' && {
					waitsOf: waitsBy( delay ),
				} ),
			},
		};
	} );
}
