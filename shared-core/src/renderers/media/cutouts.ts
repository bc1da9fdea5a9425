/** The shapes that a clip can take, as values of `clip-path` for each step. */
import type { Layer } from '../../schema/resolve';
import type { Step } from '../../schema/step';

const SLATS = 7;

/** How much sooner the first slat is open than the last. */
const SLAT_LEAD = 1.2;

const within = ( cut: number ) => Math.min( 100, Math.max( 0, cut ) );

const cutsOf = ( { clip = [ 0, 0, 0, 0 ] }: Step ) => clip.map( within );

/** From 0 to 1. */
function opennessOf( step: Step ): number {
	const [ top, right, bottom, left ] = cutsOf( step );
	return 1 - within( Math.max( top + bottom, left + right ) ) / 100;
}

/** Draws bands, each from one share to another of the way that the steps uncover. */
function bandWriter( steps: Step[] ): ( bands: number[][] ) => string {
	const cuts = steps.find( ( { clip } ) => clip )?.clip ?? [];
	const [ toTop, toRight, , toLeft ] = cuts.map(
		( cut ) => cut === Math.max( ...cuts )
	);
	const point = ( share: number, across: number ) => {
		const along = 100 * ( toTop || toLeft ? 1 - share : share );
		return ! toTop && ( toRight || toLeft )
			? `${ along }% ${ across }%`
			: `${ across }% ${ along }%`;
	};
	return ( bands ) =>
		`polygon(${ bands.flatMap( ( [ from, to ] ) => [ point( from, -25 ), point( from, 125 ), point( to, 125 ), point( to, -25 ) ] ) })`;
}

function slats( steps: Step[] ): string[] {
	const write = bandWriter( steps );
	return steps.map( ( step ) =>
		write(
			Array.from( { length: SLATS }, ( _, slat ) => {
				const width =
					opennessOf( step ) *
					( 1 + SLAT_LEAD * ( 1 - slat / ( SLATS - 1 ) ) );
				return [ slat / SLATS, ( slat + width ) / SLATS ];
			} )
		)
	);
}

function circle( steps: Step[], [ x, y ]: number[] ): string[] {
	// A radius of 142% is the diagonal of any box.
	const radius = 142 * Math.max( x, 1 - x, y, 1 - y );
	return steps.map(
		( step ) =>
			`circle(${ radius * opennessOf( step ) }% at ${ 100 * x }% ${ 100 * y }%)`
	);
}

/** A panel runs one step ahead of what it uncovers, and ends where that begins. */
export function panelClips( steps: Step[] ): string[] {
	const write = bandWriter( steps );
	const open = steps.map( opennessOf );
	return open.map( ( edge, index ) =>
		write( [
			[
				edge,
				Math.max(
					...open.slice( Math.max( 0, index - 1 ), index + 2 )
				),
			],
		] )
	);
}

export function clipsOf(
	steps: Step[],
	cutout: Layer[ 'cutout' ],
	pivot: number[]
): string[] {
	if ( cutout === 'circle' ) {
		return circle( steps, pivot );
	}
	if ( cutout === 'slats' ) {
		return slats( steps );
	}
	return steps.map( ( step ) => `inset(${ cutsOf( step ).join( '% ' ) }%)` );
}
