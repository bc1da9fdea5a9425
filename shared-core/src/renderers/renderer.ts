import type { Canvas } from '../timeline/roles/renderer';

/** What a painter works with, for one playing of a layer. */
export interface Stage extends Canvas {
	/** Calls back now, on each frame while it plays, and after a seek. */
	onFrame: ( draw: () => void ) => void;
}

/** Takes the place of playing `layer.keyframes` on each target. */
export type Painter = ( stage: Stage ) => void;
