/**
 * Anything but what is one grapheme in one code unit, written from left to right:
 * Latin, Greek and Cyrillic letters, punctuation, currency signs, arrows and symbols.
 */
export const OTHER_SCRIPT =
	/[^\s!-\xac\xae-\u02ff\u0370-\u0482\u048a-\u052f\u1e00-\u1fff\u2010-\u2027\u2030-\u2043\u2070-\u20c0\u2100-\u27bf]/;

/** Scripts whose capitals or small letters depend on the letters around: Greek, with its accents and final sigma. */
export const GREEK = /[\u0370-\u03ff\u1f00-\u1fff]/;
