import type { AnimationOptions } from '../schema/animation';
import type { Form } from '../schema/effect';
import type { Step } from '../schema/step';
import type { Direction, Heading } from './directions';

/** One idea of motion, from which each of its named effects is derived. */
export interface Family {
	/**
	 * `steps` describes the first of these, and the others are derived from it.
	 * Without it: an entrance, an exit and a loop.
	 */
	forms?: readonly Form[];
	directions?: readonly Direction[];
	/** The direction that the family's name already says, so effect names omit it. */
	implied?: Direction;
	steps: ( heading: Heading ) => Step[];
	painter?: string;
	defaults?: AnimationOptions;
	/** Defaults that depend on the way it travels. */
	pivot?: ( heading: Heading ) => AnimationOptions;
	/** Defaults for the derived forms alone. */
	exit?: AnimationOptions;
	loop?: AnimationOptions;
}

export type Families = Readonly< Record< string, Family > >;
