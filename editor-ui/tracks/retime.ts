/** How a bar of a sequence is stored. */
import { animationFields } from '../../shared-core/src/schema/animation';
import type { Layer } from '../../shared-core/src/schema/resolve';
import { isPhysicalSpring } from '../controls/easing-values';
import type { Patch } from '../layers/edit';
import type { Span } from '../page/schedule';
import type { Stretch } from './stretch';

const roundsOf = ( { repeat, cycle }: Layer ) =>
	cycle === undefined ? Math.max( 0, repeat ?? 0 ) + 1 : 1;

/** A spring's length comes of its physics. */
export const isRigid = ( layer: Layer ) =>
	isPhysicalSpring( { ...layer, easing: 'spring' } );

/** Staggers and pauses take their time, however short the duration. */
export const shortestOf = ( layer: Layer, span: Span, duration: number ) =>
	span.end - span.start - roundsOf( layer ) * ( layer.duration - duration );

/** A follower that starts before its leader ends goes with it, and otherwise comes after it. */
function waitFor( start: number, leader?: Span ): Patch {
	const [ trigger, cue ] =
		leader && start >= leader.end
			? [ 'after', leader.end ]
			: [ 'with', leader?.cue ?? 0 ];
	return {
		...( leader && { trigger } ),
		delay: Math.min( Math.round( start - cue ), animationFields.delay.max ),
	};
}

export function retime( layer: Layer, span: Span, to: Stretch ): Patch {
	const growth = Math.round(
		( to.end - to.start - ( span.end - span.start ) ) / roundsOf( layer )
	);
	return {
		...( to.start !== span.start && waitFor( to.start, span.leader ) ),
		...( growth !== 0 && { duration: layer.duration + growth } ),
	};
}
