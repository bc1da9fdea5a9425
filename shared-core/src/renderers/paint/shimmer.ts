import type { Painter } from '../renderer';

/** A band through which the background shows, so it works on any colour and on pictures. */
export const shimmer: Painter = ( {
	targets,
	layer: { keyframes, easing },
	add,
} ) => {
	const frames = (
		keyframes[ 1 ].xPercent! < 0 ? [ 0, 100 ] : [ 100, 0 ]
	).map( ( position ) => ( {
		mask: `linear-gradient(100deg,#000 39%,#0005,#000 61%)${ position }%/300% no-clip`,
		easing,
	} ) );
	targets.forEach( ( target, index ) => add( target, frames, index ) );
};
