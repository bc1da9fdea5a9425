import type { Layer } from '../schema/resolve';
import type { Step } from '../schema/step';

/** What a painter works with, for one playing of a layer. */
export interface Stage {
	host: HTMLElement;
	layer: Layer;
	/** The pieces of text, the children, or the host alone. */
	targets: HTMLElement[];
	/** Compiles steps with the layer's easing, distance and origin. */
	compile: ( steps: Step[] ) => Keyframe[];
	/**
	 * Animates an element in the time slot of `targets[ index ]`. With no frames
	 * it is a clock: its effect's computed progress runs from 0 to 1, uneased.
	 */
	add: (
		element: Element | null,
		frames: Keyframe[] | null,
		index: number
	) => Animation;
	/** Calls back now, on each frame while it plays, and after a seek. */
	onFrame: ( draw: () => void ) => void;
	/** Calls back when the animations are taken away, to undo what was drawn. */
	onClear: ( undo: () => void ) => void;
}

/** Takes the place of playing `layer.keyframes` on each target. */
export type Painter = ( stage: Stage ) => void;
