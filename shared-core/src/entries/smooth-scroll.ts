import { smoothScroll } from '../site/smooth-scroll';

const damping = getComputedStyle( document.documentElement ).getPropertyValue(
	'--letterplay-damping'
);

// An optimiser may have stripped the style that holds the setting.
smoothScroll( +damping || 0.1 );
