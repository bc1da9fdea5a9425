export { hydrateMorph, MORPH_ATTRIBUTE } from './hydrate';
export { morph, type Morph, type MorphOptions } from './morph';
