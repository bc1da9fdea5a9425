import { windowOf } from '../../environment/window';

/** A scene's three boxes, one inside another, and the children of the last. */
export interface Boxes {
	/** As tall as the scrolling that the scene takes. */
	track: HTMLElement;
	/** What is held on the screen. */
	stage: HTMLElement;
	content: HTMLElement;
	items: HTMLElement[];
}

/** The part of the screen that no header covers, in pixels from its top. */
export interface Room {
	top: number;
	height: number;
}

/** What a mode does with its boxes. It is worked out by reading alone. */
export interface Arrangement {
	styles: Array< [ HTMLElement, Keyframe ] >;
	/** Keyframes over the whole scene. */
	motions: Array< [ Element, Keyframe[] ] >;
	/** The progress at which an element of one of the items is in sight. */
	progressOf?: ( element: Element, index: number ) => number;
	/** For a mode that keeps things out of sight beside the stage. */
	sideways?: {
		/** The stage's own scroll position. */
		rest: number;
		/** The progress that shows what the browser wanted, when it scrolled the stage this far from rest. */
		progressAfter: ( pixels: number, progress: number ) => number;
	};
}

/** An arrangement on a page that scrolls. */
export interface Placed extends Arrangement {
	/** Where it starts and ends: how far the top of the track is above the top of the screen. */
	range: [ number, number ];
}

/** The modes that move something, each a script of its own. They give nothing where there is nowhere to go. */
export interface Arrangers {
	'scene-horizontal': ( boxes: Boxes ) => Arrangement | undefined;
	'scene-steps': ( boxes: Boxes ) => Arrangement;
	'scene-stack': ( boxes: Boxes, room: Room ) => Placed;
}

export function boxesOf( track: HTMLElement ): Boxes {
	const stage = track.firstElementChild as HTMLElement;
	const content = stage.firstElementChild as HTMLElement;
	const items = ( [ ...content.children ] as HTMLElement[] ).filter(
		( item ) => item.offsetWidth > 0
	);
	return { track, stage, content, items };
}

export const styleOf = ( element: Element ): CSSStyleDeclaration =>
	windowOf( element ).getComputedStyle( element );

/** 1 where lines run to the right, and -1 where they run to the left. */
export const directionOf = ( element: Element ): number =>
	styleOf( element ).direction === 'rtl' ? -1 : 1;
