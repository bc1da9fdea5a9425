export type Unit = 'chars' | 'words' | 'lines' | 'sentences';

export interface Box {
	x: number;
	y: number;
	width: number;
	height: number;
}

export interface CutOptions {
	/** Nested when several: sentences, then lines, words and chars. */
	units: Unit[];
	mask?: Unit[];
	/** Ends a word, in place of spaces. It stays with the word before it. */
	delimiter?: string | RegExp;
	/** A selector for elements that stay as they are. */
	ignore?: string;
	/** Past this many pieces, a unit is cut as the next larger one. */
	maxPieces?: number;
	/** Holds the layer, so that nothing in or on the host is touched. */
	mount?: HTMLElement;
}

export interface Piece {
	/** The source text; an image is U+FFFC. */
	text: string;
	/** From the host's border box, in the host's own untransformed pixels. */
	box: Box;
	/** Where it starts and ends in `Measured.text`. */
	start: number;
	end: number;
	/** The text node or image where it starts, and the offset in that node. */
	node: Text | Element;
	offset: number;
	/** The piece around it, when units are nested. */
	parent?: Piece;
}

/** A drawn piece, which knows what it was drawn from. */
export type PieceElement = HTMLElement & { piece: Piece };

export interface Cut extends Record< Unit, PieceElement[] > {
	layer: HTMLElement;
	revert: () => void;
}

/** One positioned thing to draw: some glyphs, an image, a slice of a highlight. */
export interface Sprite {
	box_: Box;
	css_: string;
	text_?: string;
	attributes_?: Record< string, string >;
	copy_?: Element;
	/** White space between this sprite and the one before, in one piece. */
	gap_?: string;
	/** Its styles cannot go on the piece itself. */
	apart_?: unknown;
}

export interface MeasuredPiece extends Piece {
	/** White space between this piece and the one before. */
	gap_: string;
	sprites_: Sprite[];
}

/** CSS for an element of the page while it is split; `§` stands for its selector. */
export type Override = [ element: Element, css: string ];

export interface Measured extends Record< Unit, MeasuredPiece[] > {
	host: HTMLElement;
	options: CutOptions;
	/** The host's text, with a line feed at each hard break. */
	text: string;
	/** The units asked for, outermost first. */
	levels_: Unit[];
	/** Pieces' ancestors lay out text as the layer does. */
	layer_: Sprite;
	parent_: Element;
	overrides_: Override[];
	/** Whether giving the glyphs back could start a CSS transition. */
	transitions_: boolean;
}
