import { adopt } from './sheet';
import type { Box, Cut, Measured, Piece, PieceElement, Sprite } from './types';

/** Draws the pieces over the text and makes its own glyphs transparent. Reads nothing. */
export function drawText( measured: Measured ): Cut {
	const { host } = measured;
	const document = host.ownerDocument;
	const pieces: Omit< Cut, 'layer' | 'revert' > = {
		chars: [],
		words: [],
		lines: [],
		sentences: [],
	};

	function draw( sprite: Sprite, within?: Box ): HTMLElement {
		const { box: at, children = [], unit } = sprite;
		const element = document.createElement(
			sprite.tag ?? 'letterplay-piece'
		) as PieceElement;
		// A piece that took its very box from its one child draws that child's glyphs itself.
		const own =
			unit &&
			children.length === 1 &&
			children[ 0 ].content &&
			children[ 0 ].box === at
				? children[ 0 ]
				: sprite;
		const { style } = element;
		if ( own.css ) {
			style.cssText = own.css;
		}
		// One by one, lengths skip the full CSS parser.
		if ( within ) {
			style.left = at.x - within.x + 'px';
			style.top = at.y - within.y + 'px';
		}
		style.width = at.width + 'px';
		style.height = at.height + 'px';
		for ( const name in own.attributes ) {
			element.setAttribute( name, own.attributes[ name ] );
		}
		if ( unit ) {
			element.piece = sprite as Sprite & Piece;
			pieces[ unit ].push( element );
		}
		if ( typeof own.content === 'string' ) {
			element.textContent = own.content;
		} else if ( own.content ) {
			element.append( own.content );
		} else {
			for ( const child of children ) {
				if ( child.spaced ) {
					element.append( ' ' );
				}
				element.appendChild( draw( child, at ) );
			}
		}
		return element;
	}

	const layer = draw( measured.layer );
	let detach: ( () => void ) | undefined;
	if ( layer.firstChild ) {
		adopt( host );
		detach = measured.attach( layer );
	}
	return {
		...pieces,
		layer,
		revert() {
			layer.remove();
			detach?.();
			detach = undefined;
		},
	};
}
