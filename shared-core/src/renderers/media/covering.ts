/** Turns a step's move into one that leaves the frame covered. */
import type { Layer } from '../../schema/resolve';
import type { Step } from '../../schema/step';
import type { Framing } from '../../timeline/roles/framing';

/** A picture smaller than this many pixels moves less in proportion, or it would have to grow too much. */
const FULL_SIZE = 640;

/** In degrees. A picture that turns further must be enlarged beyond recognition. */
const STEEPEST = 15;

/** A picture cannot be smaller than its frame, so shrinking becomes as much growth. */
const grown = ( scale = 1 ) => 1 + Math.abs( scale - 1 );

/** A number in an easing, other than a percentage of its time. */
const POINT = /-?[\d.]+(?![\d.%])/g;

/** An easing that passes its ends would uncover the frame, so its points are kept between them. */
export const boundedEasing = ( easing = 'linear' ): string =>
	easing.replace( POINT, ( point ) =>
		String( Math.min( 1, Math.max( 0, Number( point ) ) ) )
	);

/** The author's origin, or else the focal point. */
export function pivotOf( { origin }: Layer, focus: number[] ): number[] {
	const along = ( start: string, end: string ) =>
		0.5 +
		( Number( origin?.includes( end ) ) -
			Number( origin?.includes( start ) ) ) /
			2;
	return origin
		? [ along( 'left', 'right' ), along( 'top', 'bottom' ) ]
		: focus;
}

/**
 * Each step's transform. What a scale covers grows in a straight line, as a move
 * does, so if each step covers the frame then all that lies between them does.
 */
export function coveringTransforms(
	steps: Step[],
	layer: Layer,
	{ focus, room }: Pick< Framing, 'focus' | 'room' >,
	[ width, height ]: number[]
): string[] {
	const longest = Math.max(
		...steps.map( ( { x = 0, y = 0 } ) => Math.hypot( x, y ) )
	);
	const stretch = longest > 0 ? ( layer.distance ?? longest ) / longest : 0;
	const share = ( size: number, pixels = 0, percent = 0 ) =>
		( pixels * stretch ) / Math.max( size, FULL_SIZE ) + percent / 100;
	const aspect = Math.max( width / height, height / width );
	const isFree = room === 'all';
	const [ pivotX, pivotY ] = pivotOf( layer, focus );

	return steps.map( ( step ) => {
		const x = share( width, step.x, step.xPercent );
		const y = isFree ? share( height, step.y, step.yPercent ) : 0;
		const turn = isFree
			? Math.max( -STEEPEST, Math.min( STEEPEST, step.rotate ?? 0 ) )
			: 0;
		const softEdge = ( 4 * ( step.blur ?? 0 ) ) / Math.min( width, height );
		const least =
			( 1 + 2 * Math.max( Math.abs( x ), Math.abs( y ) ) + softEdge ) *
			( 1 + ( aspect * Math.abs( turn ) * Math.PI ) / 180 );
		const scale = Math.max(
			least,
			...[ step.scale, step.scaleX, step.scaleY ].map( grown )
		);
		// What it has to spare goes to keeping the pivot still.
		const spare = turn ? 0 : scale - least;
		const across = x + ( 0.5 - pivotX ) * spare;
		const down = isFree ? y + ( 0.5 - pivotY ) * spare : ( 1 - scale ) / 2;
		return `translate(${ 100 * across }%,${ 100 * down }%) rotate(${ turn }deg) scale(${ scale })`;
	} );
}
