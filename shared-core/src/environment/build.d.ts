/** Defined by the plugin's front-end build, which leaves out what only the editor and the library use. */
declare const LETTERPLAY_FRONT: true | undefined;
