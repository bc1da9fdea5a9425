export { morph, type Morph, type MorphOptions } from './morph';
