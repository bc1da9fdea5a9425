/* A script's change leaves no trace of the old text, so the driver that plays on one tells the renderer of it. */
import type { Layer } from '../../schema/resolve';
import type { Glyph } from '../../text/glyphs';

/** What a character shows. */
export interface Showing {
	text: string;
	/** How far its wheel has turned beyond that, in digits. */
	overrun?: number;
}

export interface Remembered extends Glyph {
	/** What it showed in place of its text, if it was caught turning. */
	showing?: Showing;
}

interface Memory {
	/** The characters as the last change found them. */
	before: Remembered[];
	/** Set by the renderer while they move. Gives them as they are at this instant. */
	catchMoving?: () => Remembered[];
}

/** A player's own copy of its layer is what the two scripts share. */
export type RememberingLayer = Layer & { memory?: Memory };
