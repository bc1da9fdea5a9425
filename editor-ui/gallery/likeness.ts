/** How well a typed word fits a known one, from 0 to 1. */
export type Likeness = ( typed: string, word: string ) => number;

/** A shorter word is one slip away from too many others. */
const MIN_LOOSE_LENGTH = 4;

/** 1 for a whole word, less for its start, and least for its middle, which scripts without spaces need. */
export const strictly: Likeness = ( typed, word ) => {
	if ( word === typed ) {
		return 1;
	}
	if ( word.startsWith( typed ) ) {
		return 0.75;
	}
	const isSpaced = /^[a-z]/.test( typed );
	return ! isSpaced && word.includes( typed ) ? 0.25 : 0;
};

/** Whether a letter is wrong, missing or extra, or two are swapped. */
function isOneSlipFrom( typed: string, word: string ): boolean {
	let at = 0;
	while ( at < typed.length && typed[ at ] === word[ at ] ) {
		at++;
	}
	const [ a, b ] = [ typed.slice( at ), word.slice( at ) ];
	return (
		a.slice( 1 ) === b.slice( 1 ) ||
		a.slice( 1 ) === b ||
		a === b.slice( 1 ) ||
		b === `${ a[ 1 ] }${ a[ 0 ] }${ a.slice( 2 ) }`
	);
}

/** Also takes a slip of the fingers, and another ending: “fading”, “numbers”. */
export const loosely: Likeness = ( typed, word ) => {
	const fit = strictly( typed, word );
	if ( fit || Math.min( typed.length, word.length ) < MIN_LOOSE_LENGTH ) {
		return fit;
	}
	const isInflected =
		typed.startsWith( word.slice( 0, -1 ) ) &&
		typed.length - word.length <= 3;
	return isInflected || isOneSlipFrom( typed, word ) ? 0.5 : 0;
};
