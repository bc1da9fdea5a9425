import type { Layer } from '../schema/resolve';

/** Whether a layer's box is in its place with nothing to see, at its first step (0) or its last (-1). One that has slid, shrunk or been clipped away takes clicks only where it still shows. */
export const isEmptyBoxAt = (
	{ keyframes, dealt = [], painter, needs }: Layer,
	end: 0 | -1
): boolean =>
	!! painter ||
	needs.includes( 'split' ) ||
	[ keyframes, ...dealt ].some( ( steps ) => steps.at( end )?.opacity === 0 );
