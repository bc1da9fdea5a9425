/** Past this many pieces, a block's text steps to the next larger unit. */
export const MAX_PIECES = 2000;
