export { animate } from './runtime/library/lazy-animate';
