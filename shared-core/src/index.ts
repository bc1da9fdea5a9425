export { effects } from './effects/catalogue';
export { animate } from './runtime/library/animate';
export { timeline } from './runtime/library/timeline';
export { animateLayoutChanges } from './site/layout-changes';
export { hydrate } from './runtime/hydrate/hydrate';
export { marquee } from './runtime/marquee';
export { morph } from './runtime/morph';
export { scene } from './runtime/scene';
export { chunk, clip, count, slice } from './text/rich-text';
export { splitText } from './text/split-text';

export type { Controls } from './runtime/controls';
export type { MarqueeOptions } from './runtime/marquee';
export type { Morph, MorphOptions } from './runtime/morph';
export type { CodeOptions as AnimationOptions } from './runtime/library/options';
export type { Segment } from './runtime/library/timeline';
export type { SceneOptions } from './schema/scene';
export type { Split, SplitOptions } from './text/split-text';
