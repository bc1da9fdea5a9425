/** An animation as it was seen on the page, in terms that any design tool has. */

export const FPS = 60;

/** Linear from each key to the next. */
export type Channel = { frame: number; value: number[] }[];

/** What neither format can carry. */
export type Loss =
	| 'blur'
	| 'skew'
	| 'color'
	| 'surface'
	| 'type'
	| 'paint'
	| 'image'
	| 'shaping'
	| 'effect'
	| 'caret'
	| 'trigger'
	| 'shuffle';

export interface Lettering {
	text: string;
	/** The name to install the font under. */
	family: string;
	/** The family and its fallbacks, as CSS. */
	stack: string;
	/** The name of the font's style, such as “Bold Italic”. */
	style: string;
	weight: number;
	size: number;
	/** Thousandths of an em. */
	tracking: number;
	/** Red, green and blue, from 0 to 1. */
	color: number[];
}

/** One text layer. Its origin is the left end of its baseline. */
export interface Piece extends Lettering {
	/** The first frame that it is in, and the first that it is not. */
	start: number;
	end: number;
	position: Channel;
	/** Percent, like opacity. */
	scale: Channel;
	/** Degrees clockwise. */
	rotation: Channel;
	opacity: Channel;
	/** The x and y of four corners, in the piece's own space. */
	mask?: Channel;
}

export interface Recording {
	width: number;
	height: number;
	/** The room left on each side of the block, for what flies outside it. */
	margin: number;
	frames: number;
	pieces: Piece[];
	losses: Set< Loss >;
}

export const toFrames = ( milliseconds: number ): number =>
	Math.round( ( milliseconds * FPS ) / 1000 );

/** The font's likely PostScript name. A page knows only its family and style. */
export const fontName = ( { family, style }: Lettering ): string =>
	`${ family }-${ style }`.replaceAll( ' ', '' );
