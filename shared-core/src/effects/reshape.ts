import type { Layer } from '../schema/resolve';
import type { Step } from '../schema/step';

const SKEWS = [ 'skewX', 'skewY' ] as const;
const TURNS = [ 'rotate', 'rotateX', 'rotateY', ...SKEWS ] as const;
const MOVES = [ 'x', 'y', 'xPercent', 'yPercent', 'blur', 'shadow' ] as const;
const SCALES = [ 'scale', 'scaleX', 'scaleY' ] as const;
/** The author's colour replaces the first of these that a step has. */
const COLORS = [ 'backgroundColor', 'color', 'borderColor' ] as const;

/** A skew near a right angle is endlessly wide. */
const STEEPEST = 80;

function turnPath( step: Step, degrees: number ): void {
	const cos = Math.cos( ( degrees * Math.PI ) / 180 );
	const sin = Math.sin( ( degrees * Math.PI ) / 180 );
	for ( const [ across, down ] of [
		[ 'x', 'y' ],
		[ 'xPercent', 'yPercent' ],
	] as const ) {
		const { [ across ]: x = 0, [ down ]: y = 0 } = step;
		if ( x || y ) {
			step[ across ] = x * cos - y * sin;
			step[ down ] = x * sin + y * cos;
		}
	}
}

/** Applies the author's angle, intensity and colour to an effect's steps. */
function reshape(
	steps: Step[],
	{
		angle,
		intensity = 1,
		color,
	}: Partial< Pick< Layer, 'angle' | 'intensity' | 'color' > >
): Step[] {
	const greatest = Math.max(
		...steps.flatMap( ( step ) =>
			TURNS.map( ( key ) => Math.abs( step[ key ] ?? 0 ) )
		)
	);
	return steps.map( ( original ) => {
		const step = { ...original };
		const change = (
			keys: readonly (
				typeof MOVES | typeof SCALES | typeof TURNS
			)[ number ][],
			by: ( value: number ) => number
		) => {
			for ( const key of keys ) {
				const value = step[ key ];
				if ( value !== undefined ) {
					step[ key ] = by( value );
				}
			}
		};
		change( MOVES, ( value ) => value * intensity );
		change( SCALES, ( value ) =>
			Math.max( Math.min( 0, value ), 1 + ( value - 1 ) * intensity )
		);
		change(
			TURNS,
			( value ) =>
				value &&
				( value * intensity * ( angle ?? greatest ) ) / greatest
		);
		change( SKEWS, ( value ) =>
			Math.max( -STEEPEST, Math.min( STEEPEST, value ) )
		);
		if ( angle && ! greatest ) {
			turnPath( step, angle );
		}
		const colored = COLORS.find( ( key ) => step[ key ] );
		if ( colored && color ) {
			step[ colored ] = color;
		}
		return step;
	} );
}

/** The same for every list of steps that a layer has. */
export const reshapeLayer = ( layer: Layer ): Partial< Layer > => ( {
	keyframes: reshape( layer.keyframes, layer ),
	dealt: layer.dealt?.map( ( steps ) => reshape( steps, layer ) ),
	exit: layer.exit && reshape( layer.exit, layer ),
} );
