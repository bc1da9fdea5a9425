export { hydrateMorph } from './hydrate';
export { morph, type Morph, type MorphOptions } from './morph';
export { MORPH_ATTRIBUTE } from './rendered';
