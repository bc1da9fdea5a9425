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

	function draw( sprite: Sprite, within: Box ): HTMLElement {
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
		element.style.cssText = `left:${ at.x - within.x }px;top:${ at.y - within.y }px;width:${ at.width }px;height:${ at.height }px;${ own.css ?? '' }`;
		for ( const name in own.attributes ) {
			element.setAttribute( name, own.attributes[ name ] );
		}
		if ( unit ) {
			element.piece = sprite as Sprite & Piece;
			pieces[ unit ].push( element );
		}
		if ( own.content ) {
			element.append( own.content );
		} else {
			for ( const child of children ) {
				if ( child.spaced ) {
					element.append( ' ' );
				}
				element.append( draw( child, at ) );
			}
		}
		return element;
	}

	const layer = draw( measured.layer, measured.layer.box );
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
