import type { Layer } from '../../schema/resolve';
import type { Step } from '../../schema/step';
import type { Timeline } from '../timeline';

/** What a renderer works with, for one playing of a layer. */
export interface Canvas {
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
	/** Calls back when the animations are taken away, to undo what was drawn. */
	onClear: ( undo: () => void ) => void;
}

/** Targets and a schedule in, tracks out. */
export type Renderer = ( canvas: Canvas, timeline: Timeline ) => void;
