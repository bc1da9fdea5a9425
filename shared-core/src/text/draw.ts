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
		const { box: at, children, unit, css, attributes, content } = sprite;
		const element = document.createElement(
			sprite.tag ?? 'letterplay-piece'
		) as PieceElement;
		const { style } = element;
		if ( css ) {
			style.cssText = css;
		}
		// One by one, lengths skip the full CSS parser.
		if ( within ) {
			style.left = at.x - within.x + 'px';
			style.top = at.y - within.y + 'px';
		}
		style.width = at.width + 'px';
		style.height = at.height + 'px';
		for ( const name in attributes ) {
			element.setAttribute( name, attributes[ name ] );
		}
		if ( unit ) {
			element.piece = sprite as Sprite & Piece;
			pieces[ unit ].push( element );
		}
		if ( content ) {
			element.textContent = content;
		}
		children?.forEach( ( child ) =>
			element.append(
				( child as Sprite ).box
					? draw( child as Sprite, at )
					: ( child as Node | string )
			)
		);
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
