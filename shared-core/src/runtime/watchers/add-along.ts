import type { Run } from '../../timeline/roles/player';

/** Adds a track to a run that is drawn, in the time slot of its first. */
export function addAlong(
	run: Run,
	element: Element,
	frames: Keyframe[],
	pseudoElement?: string
): void {
	const timing = { ...run.tracks.clock?.effect?.getTiming(), pseudoElement };
	run.add( element, frames, timing as Parameters< Run[ 'add' ] >[ 2 ] );
}
