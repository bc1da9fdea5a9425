/** What several painters ask of the stage. */
import type { Stage } from '../renderer';
import { windowOf } from '../../environment/window';

export const styleOf = ( element: Element ) =>
	windowOf( element ).getComputedStyle( element );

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
		offset: at && at / 100,
		easing,
	} ) );

/** Leaves out the splitter's layer, which is inert. */
export const textsIn = ( node: Node ): Text[] =>
	node.nodeType === 3
		? [ node as Text ]
		: [ ...node.childNodes ].flatMap( ( child ) =>
				( child as HTMLElement ).inert ? [] : textsIn( child )
			);
