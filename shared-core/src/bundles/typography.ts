import { typography } from '../split/typography';

// The split and morph scripts look for it here, whichever runs first.
window.letterplayTypography = typography;
