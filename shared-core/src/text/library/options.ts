import { UNITS } from '../units';
import type { PieceElement, Unit } from '../types';
import type { Playing } from './playback';
import type { Segmenter } from './segmenter';

/** One unit, several with commas, or a list. */
type Units = Unit | ( string & {} ) | Unit[];

export type SplitTarget =
	string | Element | Iterable< Element > | null | undefined;

export type Side = 'top' | 'right' | 'bottom' | 'left';

/** Where a piece stands among those of its unit: overall, and within the piece around it. */
export interface PiecePlace {
	index: number;
	count: number;
	indexInParent: number;
	countInParent: number;
}

/** For the pieces of one level, or for masks. */
export interface Styling {
	className?: string;
	/** Also adds the first class name with the piece's number: `char-1`, `char-2`. */
	numbered?: boolean;
	/** Camel-case or hyphenated names, and custom properties. */
	style?: Record< string, string | number >;
}

export interface LevelOptions extends Styling {
	tag?: string;
	/** Decides where the pieces of this level start. Lines are always the browser's. */
	segmenter?: Segmenter;
	/** Writes the piece's place as data attributes and CSS variables. */
	indexes?: boolean;
	each?: ( piece: PieceElement, place: PiecePlace ) => void;
}

export interface SplitOptions extends Partial< Record< Unit, LevelOptions > > {
	/** Characters, words and lines by default. */
	type?: Units;
	/** `true` masks the smallest unit. */
	mask?: Units | boolean;
	masks?: Styling;
	/** Gives each piece a second copy, just outside its mask. `true` is the smallest unit. */
	copy?: Units | boolean;
	/** The side of its piece on which a copy sits: `bottom` by default. */
	copySide?: Side;
	/** A selector, elements, or a test for elements, whose text stays as it is. */
	ignore?: SplitTarget | ( ( element: Element ) => boolean );
	/** Ends a word, in place of spaces, and stays with it. */
	delimiter?: string | RegExp;
	/** Rewrites each text node before it is measured. Reverting puts the text back. */
	prepareText?: ( text: string, element: HTMLElement ) => string;
	/** `indexes` for every level. */
	indexes?: boolean;
	/** Past this many pieces in an element, a unit is cut as the next larger one. */
	maxPieces?: number;
	/** While fonts are loading, waits up to this many milliseconds before splitting. */
	waitForFonts?: number;
	/** Splits again on resize, font load and text change. On by default. */
	autoSplit?: boolean;
	/** Reverts when what `onSplit` returned has ended. On by default. */
	revertOnEnd?: boolean;
	/** Runs whenever there are new pieces. Return their animation, and it keeps its place. */
	onSplit?: ( split: Split ) => Playing | void;
	onResplit?: ( split: Split ) => void;
	onRevert?: ( split: Split ) => void;
}

export interface Split extends Record< Unit, PieceElement[] > {
	elements: HTMLElement[];
	masks: Record< Unit, HTMLElement[] >;
	copies: Record< Unit, HTMLElement[] >;
	/** Resolves once `waitForFonts` is over. */
	ready: Promise< void >;
	resplit: () => void;
	revert: () => void;
}

export function parseUnits( units: Units ): Unit[] {
	const names =
		typeof units === 'string'
			? units.split( /[\s,]+/ ).filter( Boolean )
			: units;
	const unknown = names.find( ( name ) => ! UNITS.includes( name as Unit ) );
	if ( unknown !== undefined || names.length === 0 ) {
		throw new TypeError(
			`Letterplay: "${ unknown ?? '' }" is not a unit. Use ${ UNITS.join( ', ' ) }.`
		);
	}
	return UNITS.filter( ( unit ) => names.includes( unit ) );
}

/** The units that `mask` or `copy` picks, given those of `type`. */
export function pickUnits(
	choice: Units | boolean | undefined,
	type: Unit[]
): Unit[] {
	if ( choice === true ) {
		return type.slice( -1 );
	}
	return choice ? parseUnits( choice ) : [];
}

export const perUnit = < Value >(
	valueOf: ( unit: Unit ) => Value
): Record< Unit, Value > => ( {
	chars: valueOf( 'chars' ),
	words: valueOf( 'words' ),
	lines: valueOf( 'lines' ),
	sentences: valueOf( 'sentences' ),
} );
