export { effects } from './effects/catalogue';
export { animate } from './engine/animate';
export { hydrate } from './hydrate/hydrate';
export { morph } from './morph';
export { splitText } from './split/split-text';

export type { Controls } from './engine/controls';
export type { Morph, MorphOptions } from './morph';
export type { AnimationOptions } from './options/animation';
export type { Split, SplitOptions } from './split/split-text';
