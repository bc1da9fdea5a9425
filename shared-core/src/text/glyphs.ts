import { textsIn } from './nodes';

/** A character that is seen, with `x` and `y` at its centre. */
export interface Glyph {
	text: string;
	x: number;
	y: number;
	width: number;
	height: number;
}

/** The rest of a longer text is left out. */
const MOST_GLYPHS = 400;

const GRAPHEME = /\p{RI}{2}|\S(?:[\p{M}\p{EMod}]|\u200d\S)*/gu;

/** Where each character of an element is, from its corner and in its own unscaled pixels. */
export function glyphsOf( host: HTMLElement ): Glyph[] {
	const frame = host.getBoundingClientRect();
	const isScaled = Math.abs( frame.width - host.offsetWidth ) > 1;
	const scale = isScaled ? frame.width / host.offsetWidth : 1;
	const range = host.ownerDocument.createRange();
	return textsIn( host )
		.flatMap( ( node ) =>
			[ ...node.data.matchAll( GRAPHEME ) ].map( ( match ) => ( {
				node,
				match,
			} ) )
		)
		.slice( 0, MOST_GLYPHS )
		.map( ( { node, match: { index, 0: text } } ) => {
			range.setStart( node, index );
			range.setEnd( node, index + text.length );
			const { x, y, width, height } = range.getBoundingClientRect();
			return {
				text,
				x: ( x + width / 2 - frame.x ) / scale,
				y: ( y + height / 2 - frame.y ) / scale,
				width: width / scale,
				height: height / scale,
			};
		} )
		.filter( ( { height } ) => height > 0 );
}
