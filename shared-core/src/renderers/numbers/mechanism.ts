import type { Showing } from '../../timeline/roles/memory';

/** One character's way to its new text. */
export interface Turn {
	/** The drawn character, at rest. */
	piece: HTMLElement;
	text: string;
	/** What it starts from, if it is not new, with the element that drew that or the room that it took, if known. */
	from?: Showing & { node?: HTMLElement; width?: number };
	/** Digits count up for 1 and down for -1. For 0 each goes the short way. */
	way: number;
	/** A digit makes one more full turn, as the lower ones do while a number counts up from nothing. */
	laps?: boolean;
	/** How many characters turn with it. */
	company: number;
	easing: string;
}

export interface Works {
	/** Goes inside the piece, and is seen in its place. */
	root: HTMLElement;
	/** Their offsets run over the whole turn. */
	tracks: Array< [ HTMLElement, Keyframe[] ] >;
	showingAt: ( progress: number ) => Showing;
}

/** An odometer's wheel or a board's flaps. It gives nothing for a character that it does not turn. */
export type Mechanism = ( turn: Turn ) => Works | undefined;

/** Shows the works in place of the piece's own glyph, so that whatever moves the piece moves them. */
export function install( piece: HTMLElement, { root }: Works ): void {
	piece.style.visibility = 'hidden';
	// A face of other text must not inherit what places this one's glyph among its neighbours.
	root.style.cssText += 'visibility:visible;text-indent:0;direction:ltr';
	root.dataset.works = '';
	piece.append( root );
}

export function uninstall( piece: HTMLElement ): void {
	piece.querySelector( '[data-works]' )?.remove();
	piece.style.visibility = '';
}
