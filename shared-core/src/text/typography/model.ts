import type { Fragment, Job, Look } from '../model';
import type { Box, Sprite, Unit } from '../types';

/** Something an element paints around or through its text. */
export interface Surface {
	element: Element;
	style: CSSStyleDeclaration;
	css: string;
	boxes?: Box[];
}

export interface RichLook extends Look {
	lang: string;
	rtl?: boolean;
	/** Opacity and filters, which are not inherited. */
	veil: string;
	backgrounds: Surface[];
	decorations: Surface[];
	gradient?: Surface;
	/** It is ruby text, beside the line. */
	note?: boolean;
	/** What its block's first line changes. */
	firstLine?: { css: string };
	/** It or something around it, within the host, is positioned. */
	contained?: boolean;
	/** It is in a list item, which hides its text by `color` so that its marker can keep one. */
	listed?: boolean;
	isDropCap?: boolean;
	/** It is an `initial-letter`: its height in lines, and the line it stands on. */
	initial?: number[];
	/** What `text-transform` makes of the text at each offset of its run. */
	shown?: string[];
	/** Stands in for an element that moves in one piece. */
	copy?: Element;
}

export interface RichFragment extends Fragment< RichLook > {
	/** The browser adds it: a hyphen or an ellipsis. */
	generated?: boolean;
	backdrops?: Sprite[];
	/** The room that its backdrops take. */
	reach?: Box;
}

/** The offsets in a text at which each unit begins. Only hard breaks are among the lines. */
export interface Boundaries extends Record<
	Exclude< Unit, 'chars' >,
	Set< number >
> {
	/** Each grapheme is one, unless this is given. */
	chars?: Set< number >;
}

/** CSS for an element of the page while it is split; `§` stands for its selector. */
export interface Override {
	element: Element;
	css: string;
}

/** Its boxes have x along the line, even in vertical text, until `turn` is applied. */
export interface RichJob extends Job< RichLook, RichFragment > {
	style: CSSStyleDeclaration;
	lang: string;
	turn: ( box: Box ) => Box;
	overrides: Override[];
	/** The blocks whose first letter has a style of its own. */
	firstLetters: Array< { override: Override; style: CSSStyleDeclaration } >;
	/** Copies that stay out of the layer's shadow root, and are shown in it through slots. */
	slotted: Element[];
	/** Where the layer can go without changing what `:last-child` matches. */
	nook?: Element;
	/** The host must not be positioned, as when something in it is placed against an ancestor. */
	anchored?: boolean;
	/** Giving the glyphs back could start a CSS transition. */
	transitions?: boolean;
}
