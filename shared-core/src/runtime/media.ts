import { inFrames } from '../renderers/media';
import { framingOf, pictures } from '../targets/media';
import type { Canvas } from '../timeline/roles/renderer';

/** Pictures inside their frames, and shaped reveals. */
export const media = {
	...pictures,
	render: ( canvas: Canvas ) => inFrames( canvas, framingOf ),
};
