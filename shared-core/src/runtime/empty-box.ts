import type { Layer } from '../schema/resolve';

/** Whether a layer's box is in its place with nothing to see, at its first step (0) or its last (-1). One that has slid, shrunk or been clipped away takes clicks only where it still shows. */
export function isEmptyBoxAt(
	{ form, keyframes, dealt = [], painter, needs }: Layer,
	end: 0 | -1
): boolean {
	const isFaded = [ keyframes, ...dealt ].some(
		( steps ) => steps.at( end )?.opacity === 0
	);
	// A state neither brings its content nor takes it away, unless it fades it.
	return form === 'state'
		? isFaded && ! painter
		: isFaded || !! painter || needs.includes( 'split' );
}
