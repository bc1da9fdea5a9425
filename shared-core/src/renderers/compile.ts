import type { Layer } from '../schema/resolve';
import type { Step } from '../schema/step';
import { FAINT } from '../runtime/hold';

type Amount = Exclude< keyof Step, 'clip' | 'color' >;

const TURNS = [
	'rotate',
	'rotateX',
	'rotateY',
	'skewX',
	'skewY',
	'scale',
	'scaleX',
	'scaleY',
] as const;
const UNCLIPPED = [ -25 ];

/**
 * Turns steps into keyframes. `additive` ones build on the styles and animations
 * beneath them, but the compositor cannot run them, so they are not the rule.
 */
export function compile(
	steps: Step[],
	{ easing, distance, origin, unit = 'children', form }: Layer,
	additive?: boolean
): Keyframe[] {
	const uses = ( key: keyof Step ) => steps.some( ( step ) => key in step );
	const longest = Math.max(
		...steps.map( ( { x = 0, y = 0 } ) => Math.hypot( x, y ) )
	);
	const stretch = longest && ( distance ?? longest ) / longest;
	const side = ( name: string ) => ( origin?.includes( name ) ? 50 : 0 );
	// `transform-origin` would also move the theme's transform and other layers'.
	const pivot = ( sign: number ) =>
		origin
			? `translate(${ sign * ( side( 'right' ) - side( 'left' ) ) }%,${ sign * ( side( 'bottom' ) - side( 'top' ) ) }%)`
			: '';
	// Seen from close by, a turn looks deep, but what is long would swing past the eye.
	const isSmall =
		/chars|words/.test( unit ) ||
		( unit === 'lines' && ! uses( 'rotateY' ) );
	const composite = additive ? 'add' : 'replace';
	const lowest = form === 'entrance' && unit === 'children' ? FAINT : 0;
	let offset = 0;

	return steps.flatMap( ( step, index ) => {
		offset = Math.max(
			offset,
			( step.at ?? ( 100 * index ) / ( steps.length - 1 ) ) / 100
		);
		const css = (
			key: Amount,
			name: string,
			suffix = '',
			rest = 0,
			factor = 1
		) =>
			uses( key )
				? `${ name }(${ ( step[ key ] ?? rest ) * factor }${ suffix })`
				: '';
		const transform =
			css( 'x', 'translateX', 'px', 0, stretch ) +
			css( 'y', 'translateY', 'px', 0, stretch ) +
			css( 'xPercent', 'translateX', '%' ) +
			css( 'yPercent', 'translateY', '%' ) +
			pivot( 1 ) +
			( uses( 'rotateX' ) || uses( 'rotateY' )
				? `perspective(${ isSmall ? '8em' : 'max(900px,80vw)' })`
				: '' ) +
			TURNS.map( ( key, order ) =>
				order < 5 ? css( key, key, 'deg' ) : css( key, key, '', 1 )
			).join( '' ) +
			pivot( -1 );
		// Opacities would add up; filters multiply.
		const filter =
			css( 'blur', 'blur', 'px' ) +
			( additive ? css( 'opacity', 'opacity', '', 1 ) : '' );
		const frame: Keyframe = { offset, easing, composite };
		const frames = [ frame ];
		if ( transform ) {
			frame.transform = transform;
		}
		if ( filter ) {
			frame.filter = filter;
		}
		if ( uses( 'opacity' ) && ! additive ) {
			frame.opacity = Math.max( lowest, step.opacity ?? 1 );
		}
		if ( uses( 'clip' ) ) {
			frames.push( {
				offset,
				easing,
				clipPath: `inset(${ ( step.clip ?? UNCLIPPED ).join( '% ' ) }%)`,
			} );
		}
		if ( uses( 'color' ) ) {
			// Adding no colour is the one way to name the element's own in mid-animation.
			frames.push( {
				offset,
				easing,
				color: step.color ?? '#0000',
				composite: step.color ? 'replace' : 'add',
			} );
		}
		return frames;
	} );
}
