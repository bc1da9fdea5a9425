export const MAX_PHRASES = 100;
export const MAX_CHARACTERS = 500;

export const isTooLong = ( text: string ): boolean =>
	[ ...text ].length > MAX_CHARACTERS;
