/** What several painters ask of the stage. */
import type { Stage } from '../renderer';

/** Whether the targets are the splitter's copies, which alone may be rewritten. */
export const hasCopies = ( { targets }: Stage ): boolean =>
	'piece' in targets[ 0 ];

/** Plays the layer's keyframes, as if there were no painter. */
export const playPlain = ( stage: Stage, index: number ) =>
	stage.add(
		stage.targets[ index ],
		stage.compile( stage.layer.keyframes ),
		index
	);

/** The layer's keyframes, with each opacity read as how far something has appeared. */
export const framesByPresence = (
	{ layer: { keyframes, easing } }: Stage,
	frame: ( presence: number ) => Keyframe
): Keyframe[] =>
	keyframes.map( ( { at, opacity = 1 } ) => ( {
		...frame( opacity ),
		offset: at === undefined ? undefined : at / 100,
		easing,
	} ) );
