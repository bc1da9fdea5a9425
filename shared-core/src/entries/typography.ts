import { typography } from '../text/typography';

// The split and morph scripts look for it here, whichever runs first.
window.letterplayTypography = typography;
