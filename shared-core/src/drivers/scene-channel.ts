import type { Position } from '../timeline/spans';

export const SCENE_ATTRIBUTE = 'data-letterplay-scene';

/** A scene inside another is plain content. */
export const OUTER_SCENE = `[${ SCENE_ATTRIBUTE }]:not([${ SCENE_ATTRIBUTE }] *)`;

export const HORIZONTAL_SCENE = `[${ SCENE_ATTRIBUTE }~=horizontal]`;

/** How a scene's one driver reaches its layers. */
export interface SceneChannel {
	/** Missing while the scene is not playing. */
	position?: Position;
	/** Whether the scene is close enough to the screen for its layers to be worth drawing. */
	isNear?: boolean;
	/** In a horizontal scene: the box that its row travels through, and how many pixels it goes. */
	travel?: { stage: HTMLElement; distance: number };
	followers: Set< ( isMoved: boolean ) => void >;
}

const KEY = Symbol.for( 'letterplay.scene' );

/** It is kept on the element, where separate scripts find it in whatever order they run. */
export const channelOf = (
	scene: Element & { [ KEY ]?: SceneChannel }
): SceneChannel => ( scene[ KEY ] ??= { followers: new Set() } );
