import type { Fragment, Job, Look } from '../model';
import type { Box, Sprite } from '../types';

/** Something an element paints around or through its text. */
export interface Surface {
	element_: Element;
	style_: CSSStyleDeclaration;
	css_: string;
	boxes_?: Box[];
}

export interface RichLook extends Look {
	lang_: string;
	rtl_?: boolean;
	/** Opacity and filters, which are not inherited. */
	veil_: string;
	backgrounds_: Surface[];
	decorations_: Surface[];
	gradient_?: Surface;
	/** It is ruby text, beside the line. */
	note_?: boolean;
	/** What its block's first line changes. */
	firstLine_?: { css_: string };
	/** It or something around it, within the host, is positioned. */
	contained_?: boolean;
	/** It is in a list item, which hides its text by `color` so that its marker can keep one. */
	listed_?: boolean;
	isDropCap_?: boolean;
	/** It is an `initial-letter`: its height in lines, and the line it stands on. */
	initial_?: number[];
	/** Stands in for an element that moves in one piece. */
	copy_?: Element;
}

export interface RichFragment extends Fragment< RichLook > {
	/** Neighbours that are shaped with it, unseen, and the width of those before. */
	context_?: [ before: string, after: string, lead: number ];
	/** The browser adds it: a hyphen or an ellipsis. */
	generated_?: boolean;
	backdrops_?: Sprite[];
	/** The room that its backdrops take. */
	reach_?: Box;
}

/** CSS for an element of the page while it is split; `§` stands for its selector. */
export type Override = [ element: Element, css: string ];

/** Its boxes have x along the line, even in vertical text, until `turn_` is applied. */
export interface RichJob extends Job< RichLook, RichFragment > {
	style_: CSSStyleDeclaration;
	turn_: ( box: Box ) => Box;
	overrides_: Override[];
	firstLetters_: Array< [ Override, CSSStyleDeclaration ] >;
	/** Where the layer can go without changing what `:last-child` matches. */
	nook_?: Element;
	/** The host must not be positioned, as when something in it is placed against an ancestor. */
	anchored_?: boolean;
	/** Giving the glyphs back could start a CSS transition. */
	transitions_?: boolean;
}
