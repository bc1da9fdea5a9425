import type { Painter } from '../renderer';
import { random } from './random';

/** Sends each target its own way, by a share of the keyframes' move and turn. */
export const scatter: Painter = ( { targets, layer, add, compile } ) =>
	targets.forEach( ( target, index ) => {
		const share = ( key: number ) =>
			2 * random( ( layer.seed ?? 0 ) * 131 + index * 3 + key ) - 1;
		const steps = layer.keyframes.map(
			( { x = 0, y = 0, rotate = 0, ...step } ) => ( {
				...step,
				x: x * share( 0 ),
				y: y * share( 1 ),
				rotate: rotate * share( 2 ),
			} )
		);
		add( target, compile( steps ), index );
	} );
