import type { AnimationOptions } from '../../schema/animation';
import type { Step } from '../../schema/step';

/** Gives a value for one piece, child or element of a list. */
export type PerPiece< Value > = (
	piece: HTMLElement,
	index: number,
	count: number
) => Value;

type CssValue = string | number;

/** A step, which from code may also hold any CSS property, by its JavaScript name. */
export type CodeStep = {
	[ Key in keyof Step ]?:
		Step[ Key ] | string | PerPiece< Step[ Key ] | string >;
} & Record<
	string,
	| CssValue
	| number[]
	| undefined
	| PerPiece< CssValue | number[] | undefined >
>;

/** One layer, as `animate()` takes it: what a block can store, and what only code can say. */
export interface CodeOptions extends Omit<
	AnimationOptions,
	'keyframes' | 'delay'
> {
	keyframes?: CodeStep[];
	/** A function takes the place of the stagger. */
	delay?: number | PerPiece< number >;
	/** For `view`: the scrolling element that it must come into, in place of the screen. */
	root?: Element;
	/** With `replay: 'always'`: it has left once less than this share of it is in view. */
	leaveAmount?: number;
}

export type Animations = CodeOptions | CodeOptions[];
