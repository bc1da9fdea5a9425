/** From 0 to 1, and always the same for the same key, so that a scrubbed frame is too. */
export const random = ( key: number ): number =>
	( Math.sin( key + 1 ) * 1e4 + 1e4 ) % 1;
