/* The attributes by which the style sheet knows what is split. */

/** On a host. Where its value is `static`, the host is positioned, to hold the layer. */
export const SPLIT = 'data-letterplay-split';

/** On a layer, and on each element whose own paint is hidden, where it names the rules that do so. */
export const DRAWN = 'data-letterplay-drawn';

/** The rules that hide plain text. */
export const PLAIN = 'plain';

/** The rules for the instant in which an element's own looks are read. */
export const PEEK = 'peek';
