import type { Box, Override, Sprite } from './types';

/** Reads boxes from the host's corner, with x along the line even in vertical text. */
export interface Frame {
	boxes_: ( source: Element | Range ) => Box[];
	/** Between those boxes and the page's axes, either way. */
	turn_: ( box: Box ) => Box;
}

/** Something an element paints around or through its text. */
export interface Surface {
	element_: Element;
	style_: CSSStyleDeclaration;
	css_: string;
	boxes_?: Box[];
}

/** How the text directly inside one element is drawn. */
export interface Look {
	style_: CSSStyleDeclaration;
	/** What differs from the host. */
	css_: string;
	lang_: string;
	rtl_: boolean;
	/** Opacity and filters, which are not inherited. */
	veil_: string;
	backgrounds_: Surface[];
	decorations_: Surface[];
	gradient_?: Surface;
	/** The browser adds room between words or letters. */
	spread_?: boolean;
	/** It is ruby text, above the line. */
	note_?: boolean;
	/** The look on the first line of its block, when that differs. */
	firstLine_?: string;
}

/** A text node, or a part of one, or an element that moves in one piece. */
export interface Run {
	node_: Text | Element;
	look_: Look;
	text_: string;
	/** Where it starts in the host's text, and where its node does. */
	start_: number;
	origin_: number;
	copy_?: Element;
	/** No block has begun or line been broken since its block began. */
	opens_?: boolean;
}

export interface Content {
	text_: string;
	runs_: Run[];
	overrides_: Override[];
	/** Where the layer can go without changing what `:last-child` matches. */
	nook_?: Element;
	/** Something inside is positioned against an ancestor of the host. */
	anchored_?: boolean;
	transitions_: boolean;
}

/** Glyphs that sit together on one line, in one look and one direction. */
export interface Fragment {
	run_: Run;
	start_: number;
	end_: number;
	text_: string;
	box_: Box;
	/** The units that begin here, as a sum of flags. */
	begins_: number;
	rtl_?: boolean;
	css_: string;
	/** Neighbours that are shaped with it, unseen, and the width of those before. */
	before_?: string;
	after_?: string;
	lead_?: number;
	/** The browser adds it: a hyphen or an ellipsis. */
	generated_?: boolean;
	backdrops_?: Sprite[];
	/** The room that its backdrops take. */
	reach_?: Box;
}
