/* A script's change leaves no trace of the old text, so a layer that plays on one must have looked beforehand. */
import { listen, onAbort } from '../../environment/listen';
import { windowOf } from '../../environment/window';
import type { Layer } from '../../schema/resolve';
import { textsIn } from '../../text/nodes';
import type { Watcher } from '../../timeline/roles/player';
import type { Glyph } from './columns';
import type { Showing } from './mechanism';

export interface Remembered extends Glyph {
	/** What it showed in place of its text, if it was caught turning. */
	showing?: Showing;
}

interface Memory {
	/** The characters as the last change found them. */
	before?: Remembered[];
	/** While they move, gives them as they are at this instant. */
	catchMoving?: () => Remembered[];
}

/** Of a longer text, the rest fades in. */
const MOST_GLYPHS = 400;

const GRAPHEME = /\p{RI}{2}|\S(?:[\p{M}\p{EMod}]|\u200d\S)*/gu;

export const memories = new WeakMap< Layer, Memory >();

/** Where each character of an element is, from its corner and in its own unscaled pixels. */
function glyphsOf( host: HTMLElement ): Glyph[] {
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

export const rememberText: Watcher = ( player, signal ) => {
	const { host, layer } = player;
	if ( layer.trigger !== 'change' ) {
		return;
	}
	const memory: Memory = {};
	let resting: Glyph[] = [];
	const look = () => ( resting = glyphsOf( host ) );
	memories.set( layer, memory );

	player.on( 'arm', () => {
		const resizes = new ( windowOf( host ).ResizeObserver )( look );
		resizes.observe( host );
		onAbort( signal, () => resizes.disconnect() );
		listen( host.ownerDocument.fonts, 'loadingdone', look, signal );
	} );
	player.on( 'change', () => {
		memory.before = memory.catchMoving?.() ?? resting;
		look();
	} );
};
