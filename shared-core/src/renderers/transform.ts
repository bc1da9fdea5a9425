import type { Layer } from '../schema/resolve';
import type { Step } from '../schema/step';

const ANGLES = [ 'rotate', 'rotateX', 'rotateY', 'skewX', 'skewY' ] as const;
const SCALES = [ 'scale', 'scaleX', 'scaleY' ] as const;

/** The moves to the origin and back. `transform-origin` would also move the theme's transform and other layers'. */
function pivotsOf( origin: Layer[ 'origin' ] ): [ string, string ] {
	if ( ! origin ) {
		return [ '', '' ];
	}
	const towards = ( side: string ) => ( origin.includes( side ) ? 50 : 0 );
	const x = towards( 'right' ) - towards( 'left' );
	const y = towards( 'bottom' ) - towards( 'top' );
	return [ `translate(${ x }%,${ y }%)`, `translate(${ -x }%,${ -y }%)` ];
}

/** Seen from close by, a turn looks deep, but what is long would swing past the eye. */
function perspectiveOf(
	unit: Layer[ 'unit' ],
	turnsSideways: boolean
): string {
	const isSmall =
		unit === 'chars' ||
		unit === 'words' ||
		( unit === 'lines' && ! turnsSideways );
	return `perspective(${ isSmall ? '8em' : 'max(900px,80vw)' })`;
}

/** Gives each step's transform. All name the same functions, so that the browser blends them one by one. */
export function transformWriter(
	steps: Step[],
	{ distance, origin, unit }: Layer
): ( step: Step ) => string {
	const uses = ( key: keyof Step ) => steps.some( ( step ) => key in step );
	const longest = Math.max(
		...steps.map( ( { x = 0, y = 0 } ) => Math.hypot( x, y ) )
	);
	const stretch = longest > 0 ? ( distance ?? longest ) / longest : 0;
	const [ toPivot, fromPivot ] = pivotsOf( origin );
	const perspective =
		uses( 'rotateX' ) || uses( 'rotateY' )
			? perspectiveOf( unit, uses( 'rotateY' ) )
			: '';
	const ifUsed = ( key: keyof Step, css: string ) =>
		uses( key ) ? css : '';

	return ( step ) => {
		const { x = 0, y = 0, xPercent = 0, yPercent = 0 } = step;
		return [
			ifUsed( 'x', `translateX(${ x * stretch }px)` ),
			ifUsed( 'y', `translateY(${ y * stretch }px)` ),
			ifUsed( 'xPercent', `translateX(${ xPercent }%)` ),
			ifUsed( 'yPercent', `translateY(${ yPercent }%)` ),
			toPivot,
			perspective,
			...ANGLES.map( ( key ) =>
				ifUsed( key, `${ key }(${ step[ key ] ?? 0 }deg)` )
			),
			...SCALES.map( ( key ) =>
				ifUsed( key, `${ key }(${ step[ key ] ?? 1 })` )
			),
			fromPivot,
		].join( '' );
	};
}
