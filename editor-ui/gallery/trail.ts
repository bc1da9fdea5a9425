import type { CSSProperties } from 'react';
import { compile } from '../../shared-core/src/renderers/compile';
import type { Layer } from '../../shared-core/src/schema/resolve';
import type { Step } from '../../shared-core/src/schema/step';
import { clamp } from '../controls/shared';

/** How far each kind of change may go, in a space as small as a tile. */
const REACH = {
	x: 14,
	y: 14,
	xPercent: 30,
	yPercent: 70,
	rotate: 35,
	rotateX: 65,
	rotateY: 65,
	skewX: 30,
	skewY: 20,
	blur: 4,
	scale: 0.5,
	scaleX: 0.5,
	scaleY: 0.6,
} satisfies Step;

type Change = keyof typeof REACH;

const restOf = ( key: string ) => ( key.startsWith( 'scale' ) ? 1 : 0 );

function changesOf( step: Step ) {
	return ( Object.keys( REACH ) as Change[] ).flatMap( ( key ) => {
		const change =
			( ( step[ key ] ?? restOf( key ) ) - restOf( key ) ) / REACH[ key ];
		return change ? [ { key, change: clamp( change, -1, 1 ) } ] : [];
	} );
}

/** Styles for faint copies on the way to an effect's furthest pose. */
function trailOf( layer: Layer ): CSSProperties[] {
	const size = ( changes: ReturnType< typeof changesOf > ) =>
		Math.hypot( ...changes.map( ( { change } ) => change ) );
	const [ furthest = [] ] = layer.keyframes
		.map( changesOf )
		.sort( ( a, b ) => size( b ) - size( a ) );
	// A slight move is shown larger than life.
	const boost = Math.max( 1, 0.8 / size( furthest ) );
	// A copy that stays in place is enlarged, or it would be lost behind the original.
	const isInPlace = ! furthest.some(
		( { key, change } ) =>
			/^(x|y|rotate$)/.test( key ) || ( restOf( key ) && change > 0 )
	);
	return ( furthest.length ? [ 1, 0.5 ] : [] ).map( ( share ) => {
		const pose = {
			...Object.fromEntries(
				furthest.map( ( { key, change } ) => [
					key,
					restOf( key ) + change * boost * share * REACH[ key ],
				] )
			),
			...( isInPlace && { scale: 1 + share * 0.7 } ),
		};
		const [ { transform, filter } ] = compile( [ pose, pose ], {
			...layer,
			unit: 'chars',
		} );
		return {
			transform,
			filter,
			opacity: 0.36 - 0.2 * share,
		} as CSSProperties;
	} );
}

/** How a tile at rest hints at its effect: a trail behind the sample, or the sample half uncovered. */
export function stillOf( layer: Layer ): {
	trail: CSSProperties[];
	subject?: CSSProperties;
} {
	const [ first = {} ] = layer.keyframes;
	const { clip } = first;
	if ( layer.painter === 'shimmer' ) {
		return { trail: [] };
	}
	if ( ! clip || first.xPercent || first.yPercent || layer.painter ) {
		return { trail: trailOf( layer ) };
	}
	const half = clip.map( ( cut ) => `${ cut > 0 ? cut * 0.4 : cut }%` );
	return {
		trail: [ { opacity: 0.35 } ],
		subject: { clipPath: `inset(${ half.join( ' ' ) })` },
	};
}
