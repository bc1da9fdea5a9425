/*
 * What the stages of one measuring share. It crosses from a front-end bundle
 * to the typography script, so no name here may be mangled.
 */
import type { Box, CutOptions, Measured, Sprite } from './types';

/** Flags for the units that begin at a place in the text. */
export const CHAR = 1;
export const WORD = 2;
export const LINE = 4;
export const SENTENCE = 8;

/** How the text directly inside one element is drawn. */
export interface Look {
	style: CSSStyleDeclaration;
	/** What differs from the host. */
	css: string;
	/** Where its graphemes are must be read one by one. */
	fine?: boolean;
	/** Its spaces are stretched, so that one element cannot draw two words. */
	spread?: boolean;
	/** Its element ends a line. */
	block?: boolean;
}

/** A text node, or a part of one, or an element that moves in one piece. */
export interface Run< Looks = Look > {
	node: Text | Element;
	look: Looks;
	text: string;
	/** Where it starts in the host's text, and where its node does. */
	start: number;
	origin: number;
}

/** Glyphs that sit together on one line, in one look and one direction. */
export interface Fragment< Looks = Look > extends Sprite {
	run: Run< Looks >;
	start: number;
	end: number;
	content: string;
	css: string;
	/** The units that begin here, as a sum of flags. */
	begins: number;
	rtl?: boolean;
	/** Its box, grown to hold all of its ink. */
	room?: Box;
	/** What draws it, when it cannot draw itself. */
	sprites?: Sprite[];
}

export interface Job< Looks = Look, Fragments = Fragment< Looks > > {
	host: HTMLElement;
	options: CutOptions;
	text: string;
	runs: Array< Run< Looks > >;

	fragments: Fragments[];
	/** The boxes of an element or of a range, from the host's corner. */
	boxes: ( source: Element | Range ) => Box[];
	/** The boxes of a stretch of a run. */
	boxesAt: ( run: Run< Looks >, start: number, end: number ) => Box[];
	/** Measures text out of its context and without kerning. */
	ruler: ( look: Look, text: string ) => TextMetrics;
}

/** Merges the letters of a word that cannot be drawn apart. */
export type Cluster = < Item extends Fragment >( word: Item[] ) => Item[];

/** Steps that join in the measuring of text that is not plain, in the order they run. */
export interface Refinements< Looks = Look, Fragments = Fragment > {
	/** Gives the look of an element's text, or nothing to leave the element out. */
	inspect: ( element: HTMLElement, outer?: Looks ) => Looks | void;
	graphemes: ( text: string ) => string[];
	/** Gives the flag of the smallest unit that may be cut. */
	collected: () => number;
	located: () => void;
	/** Gives the fragments to draw for a word, in place of `cluster`. */
	shape: ( word: Fragments[], cluster: Cluster ) => Fragments[];
	finish: ( measured: Measured ) => void;
	/** Runs last, even after a fault. */
	release: () => void;
}

export type Typography = ( job: Job ) => Refinements;
