import type { AnimationOptions } from './animation';
import type { Step } from './step';

export type Form = NonNullable< AnimationOptions[ 'form' ] >;

/** A named effect. It is plain data, so the server can send just those that a page uses. */
export interface Effect {
	family: string;
	form: Form;
	/** What tells it from the others of its family and form. */
	direction?: string;
	/** Empty only where a painter does all the work. */
	keyframes: Step[];
	/** The code in `paint/` for what keyframes cannot say. */
	painter?: string;
	/** What it sets unless the author does. */
	defaults?: AnimationOptions;
}

export type Catalogue = Readonly< Record< string, Effect > >;
