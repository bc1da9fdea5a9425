export const MAX_PHRASES = 100;
/** In a phrase, and in the fixed text on either side of it. */
export const MAX_CHARACTERS = 500;
/** In all the text that an inline morph is part of. */
export const MAX_SENTENCE = 3 * MAX_CHARACTERS;

export const isTooLong = ( text: string, limit = MAX_CHARACTERS ): boolean =>
	[ ...text ].length > limit;
