export { smoothScroll } from './site/smooth-scroll';
