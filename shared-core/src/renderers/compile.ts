import { FAINT } from '../environment/faint';
import type { Layer } from '../schema/resolve';
import type { PlayedStep, Step } from '../schema/step';
import { transformWriter } from './transform';

/** At rest a clip stands this far outside the box, in percent, which spares accents and shadows. */
const UNCLIPPED = [ -25 ];

/** Each step's place from 0 to 1. Those without one are spread evenly, and none goes back. */
export function offsetsOf( steps: Step[] ): number[] {
	let offset = 0;
	return steps.map( ( { at }, index ) => {
		const percent = at ?? ( 100 * index ) / ( steps.length - 1 );
		offset = Math.max( offset, percent / 100 );
		return offset;
	} );
}

/**
 * Turns steps into keyframes. `additive` ones build on the styles and animations
 * beneath them, but the compositor cannot run them, so they are not the rule.
 */
export function compile(
	steps: PlayedStep[],
	layer: Layer,
	additive?: boolean
): Keyframe[] {
	const { easing, form, unit = 'children' } = layer;
	const uses = ( key: keyof Step ) => steps.some( ( step ) => key in step );
	const transformOf = transformWriter( steps, layer );
	const offsets = offsetsOf( steps );
	// A whole box may be the page's largest paint, which at an opacity of 0 is not recorded.
	const leastOpacity = form === 'entrance' && unit === 'children' ? FAINT : 0;

	return steps.flatMap( ( step, index ) => {
		const { blur = 0, opacity = 1, clip = UNCLIPPED, color } = step;
		const place = {
			offset: offsets[ index ],
			easing: step.curve ?? easing,
		};
		const frame: Keyframe = {
			...place,
			composite: additive ? 'add' : 'replace',
		};
		const frames = [ frame ];

		const transform = transformOf( step );
		if ( transform ) {
			frame.transform = transform;
		}
		let filter = uses( 'blur' ) ? `blur(${ blur }px)` : '';
		if ( uses( 'opacity' ) && additive ) {
			// Opacities would add up; filters multiply.
			filter += `opacity(${ opacity })`;
		} else if ( uses( 'opacity' ) ) {
			frame.opacity = Math.max( leastOpacity, opacity );
		}
		if ( filter ) {
			frame.filter = filter;
		}
		if ( uses( 'clip' ) ) {
			frames.push( {
				...place,
				clipPath: `inset(${ clip.join( '% ' ) }%)`,
			} );
		}
		if ( uses( 'color' ) ) {
			// Adding no colour is the one way to name the element's own in mid-animation.
			frames.push( {
				...place,
				color: color ?? '#0000',
				composite: color ? 'replace' : 'add',
			} );
		}
		return frames;
	} );
}
