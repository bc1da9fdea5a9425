import { compile } from '../renderers/compile';
import type { Step } from '../schema/step';
import type { Renderer } from '../timeline/roles/renderer';
import type { Schedule } from '../timeline/roles/schedule';
import type { Asker, Targets } from '../timeline/roles/targets';
import type { Timeline } from '../timeline/timeline';
import { claimTargets } from './blending';

/** The one of each kind that a layer has picked. */
export interface Pipeline extends Schedule {
	targets: Targets;
	render: Renderer;
}

/** An effect that masks itself by a moving clip need not, inside a real mask, which is cheaper. */
const withoutOwnMask = ( steps: Step[] ): Step[] =>
	steps.some( ( step ) => step.xPercent ?? step.yPercent )
		? steps.map( ( { clip, ...step } ) => step )
		: steps;

/** Takes the targets, schedules them, and has the renderer put their tracks on the timeline. */
export function render(
	asker: Asker,
	subjects: HTMLElement[],
	pipeline: Pipeline,
	timeline: Timeline
): { targets: HTMLElement[]; waits: number[] } {
	const { host, layer } = asker;
	const { elements, groupSizes, isMasked, accompany } = pipeline.targets.take(
		subjects,
		asker,
		timeline
	);
	const isAdditive = claimTargets( elements, subjects, timeline );
	const waits = pipeline.waitsOf(
		layer,
		groupSizes ?? [ elements.length ],
		elements
	);
	const longest = Math.max( 0, ...waits );
	const timingOf = ( index: number ) =>
		pipeline.timingOf( layer, waits[ index ] ?? 0, longest );

	pipeline.render(
		{
			host,
			layer,
			targets: elements,
			compile: ( steps ) =>
				compile(
					isMasked ? withoutOwnMask( steps ) : steps,
					layer,
					isAdditive
				),
			add: ( element, frames, index ) =>
				timeline.add( element ?? host, frames, timingOf( index ) ),
			onClear: ( undo ) => timeline.onErase( undo ),
		},
		timeline
	);
	accompany?.( waits, timingOf );
	// Even with nothing to draw it takes its time, for whatever follows it.
	if ( ! timeline.tracks.clock ) {
		timeline.add( host, null, timingOf( 0 ) );
	}
	return { targets: elements, waits };
}
