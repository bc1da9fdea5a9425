/** Defined by the plugin's front-end build, which leaves out what only the editor and the library use. */
declare const LETTERPLAY_FRONT: true | undefined;

/** Defined for the Letter Morph's own scripts, which cut text only into bare words and letters. */
declare const LETTERPLAY_MORPH: true | undefined;
