export { effects } from './effects/catalogue';
export { animate } from './runtime/animate';
export { hydrate } from './runtime/hydrate/hydrate';
export { morph } from './runtime/morph';
export { chunk, clip, count, slice } from './text/rich-text';
export { splitText } from './text/split-text';

export type { Controls } from './runtime/controls';
export type { Morph, MorphOptions } from './runtime/morph';
export type { AnimationOptions } from './schema/animation';
export type { Split, SplitOptions } from './text/split-text';
