/* What the stages of one measuring share, in the plain path and the typography script alike. */
import type { Box, CutOptions, Measured, Scenery, Sprite, Unit } from './types';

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
	/** Each of its fragments draws its own part of a solid line. */
	lined?: boolean;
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

/** Neighbours that a fragment is shaped with, and that are not seen. */
export interface Context {
	before: string;
	after: string;
	/** The width of `before`. */
	lead: number;
}

/** Glyphs that sit together on one line, in one look and one direction. */
export interface Fragment< Looks = Look > extends Sprite {
	run: Run< Looks >;
	start: number;
	end: number;
	content: string;
	css: string;
	/** The units that begin here. */
	begins: Partial< Record< Unit, boolean > >;
	rtl?: boolean;
	context?: Context;
	/** Its box, grown to hold all of its ink. */
	room?: Box;
	/** What draws it, when it cannot draw itself. */
	sprites?: Sprite[];
}

/** Measures text out of its context, and without kerning unless asked. */
export type Ruler = (
	look: Look,
	text: string,
	kerning?: CanvasFontKerning
) => TextMetrics;

export interface Job< Looks = Look, Fragments = Fragment< Looks > > {
	host: HTMLElement;
	options: CutOptions;
	text: string;
	runs: Array< Run< Looks > >;
	fragments: Fragments[];
	scenery: Scenery[];
	/** The boxes of an element or of a range, from the host's corner. */
	boxes: ( source: Element | Range ) => Box[];
	/** The boxes of a stretch of a run. */
	boxesAt: ( run: Run< Looks >, start: number, end: number ) => Box[];
	ruler: Ruler;
}

/** Merges the letters of a word that cannot be drawn apart. */
export type Cluster = < Item extends Fragment >( word: Item[] ) => Item[];

/** Steps that join in the measuring of text that is not plain, in the order they run. */
export interface Refinements< Looks = Look, Fragments = Fragment > {
	/** The job that these steps work on, whose tools allow for zoom and vertical text. */
	job: Job< Looks, Fragments >;
	/** Gives the look of an element's text, or nothing to leave the element out. */
	inspect: ( element: HTMLElement, outer?: Looks ) => Looks | void;
	graphemes: ( text: string ) => string[];
	/** Gives the smallest unit that may be cut. */
	collected: () => Unit;
	located: () => void;
	/** Gives the fragments to draw for a word, in place of `cluster`. */
	shape: ( word: Fragments[], cluster: Cluster ) => Fragments[];
	finish: ( measured: Measured ) => void;
	/** Runs last, even after a fault. */
	release: () => void;
}

export type Typography = ( job: Job ) => Refinements;

/** Fills a job of plain text with its letters, and keeps ligatures whole. */
export type LetterPlacer = ( job: Job ) => void;
