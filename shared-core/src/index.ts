export { animate } from './engine/animate';
export { effects } from './effects/catalogue';
export { splitText } from './split/split-text';

export type { Controls } from './engine/controls';
export type { AnimationOptions } from './options/animation';
