import type { AnimationOptions } from '../schema/animation';
import type { Step } from '../schema/step';
import type { Heading } from './directions';

/** Percent that a clip at rest stands outside the box. */
export const SPARE = 25;

/** The colour of effects that have one, until the author picks another. */
export const ACCENT = '#ff5c39';

/** So many pixels along the way; a negative number is short of its place. */
export const ahead = ( { x, y }: Heading, pixels: number ): Step => ( {
	x: x * pixels,
	y: y * pixels,
} );

/** The same in percent of its own size. */
export const aheadBy = ( { x, y }: Heading, percent: number ): Step => ( {
	xPercent: x * percent,
	yPercent: y * percent,
} );

/** Turned in perspective, so that its face has moved along the way. */
export const tipped = ( { x, y }: Heading, degrees: number ): Step => ( {
	rotateX: -y * degrees,
	rotateY: x * degrees,
} );

/** Scaled along the way, and across it. */
export const stretched = ( { x }: Heading, along: number, across = 1 ): Step =>
	x ? { scaleX: along, scaleY: across } : { scaleX: across, scaleY: along };

/** Cut from the edges that lead the way; wholly, unless told. */
export const cut = ( { x, y }: Heading, percent = 100 + SPARE ): Step => ( {
	clip: [ -y, x, y, -x ].map( ( lead ) => ( lead > 0 ? percent : -SPARE ) ),
} );

/** The edge that it sets out from. */
export function trailingEdge( { x, y }: Heading ): AnimationOptions {
	if ( x ) {
		return { origin: x > 0 ? 'left' : 'right' };
	}
	return { origin: y > 0 ? 'top' : 'bottom' };
}

/** A path that no easing can make, as even steps of `pose( 0…1 )`. It needs the linear easing. */
export const traced = ( count: number, pose: ( time: number ) => Step ) =>
	Array.from( { length: count + 1 }, ( _, index ) => pose( index / count ) );

/** What is left of the way at a time, for a traced path that slows to a stop. */
export const remaining = ( time: number ) => ( 1 - time ) ** 2;
