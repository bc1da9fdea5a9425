/** True in the Letter Morph's own scripts, so that the minifier drops masks and all cuts but by letter. */
export const LETTERS_ONLY = typeof LETTERPLAY_MORPH !== 'undefined';
