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
	/** Ends a word, in place of spaces, and stays with it. A RegExp needs the `g` flag. */
	delimiter?: string | RegExp;
	/** For a unit, gives the offsets in a text at which its pieces start, in place of the usual rules. */
	startsOf?: Partial< Record< Unit, ( text: string ) => number[] > >;
	/** A selector or a test for elements that stay as they are. */
	ignore?: string | ( ( element: Element ) => boolean );
	/** Past this many pieces, a unit is cut as the next larger one. */
	maxPieces?: number;
	/** Holds the layer, so that nothing in or on the host is touched. */
	mount?: HTMLElement;
	/** Draws in the layer's shadow root, which scripts that read or copy the host do not see. */
	shadow?: boolean;
}

export interface Piece {
	/** The source text; an image is U+FFFC. */
	text: string;
	/** From the host's border box, in the host's own untransformed pixels. */
	box: Box;
	/** Where it starts and ends in the host's text. */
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

/** Paint that no piece carries: a background, a border, a marker, generated content, a form field. */
export interface Scenery {
	element: Element;
	pseudo?: string;
	/** How it is hidden, if not by opacity. */
	absent?: Keyframe;
	/** Given the node at which each piece starts, tells the pieces that it goes with. By default all. */
	goesWith?: ( nodes: Node[] ) => ( index: number ) => boolean;
}

export interface Cut extends Record< Unit, PieceElement[] > {
	layer: HTMLElement;
	scenery: Scenery[];
	revert: () => void;
}

/** One element to draw: the layer, a mask, a piece, some glyphs, a slice of a highlight. */
export interface Sprite {
	box: Box;
	tag?: string;
	css?: string;
	attributes?: Record< string, string >;
	content?: string;
	/** Also the copy of an image, and the spaces that make the text of a piece read well. */
	children?: Array< Sprite | Node | ' ' >;
	/** Set on a piece. */
	unit?: Unit;
}

export interface Measured extends Record< Unit, Array< Piece & Sprite > > {
	host: HTMLElement;
	options: CutOptions;
	/** The host's text, with a line feed at each hard break. */
	text: string;
	layer: Sprite;
	scenery: Scenery[];
	/** Puts the layer on the page and hides the glyphs under it; returns what shows them again. */
	attach: ( layer: HTMLElement ) => () => void;
}
