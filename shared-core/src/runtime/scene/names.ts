/** The custom property that says for how many screens a scene is held. */
export const LENGTH = '--letterplay-scene-length';

/** The custom property by which the stylesheet tells the script that a scene may play on this screen. */
export const MAY_PLAY = '--letterplay-scene-plays';

/** The attribute of a scene that cannot be held, and is laid out as plain content. */
export const RELEASED = 'data-letterplay-released';
