import { box } from './box';
import { shadowHost } from './mount';
import { applyOverrides } from './sheet';
import type { Box, Cut, Measured, Piece, PieceElement, Sprite, Unit } from './types';

/** Draws the pieces over the text and makes its own glyphs transparent. Reads nothing. */
export function drawText( measured: Measured, tags?: Partial< Record< Unit, string > > ): Cut {
	const { host, options, levels_: levels, overrides_: overrides } = measured;
	const document = host.ownerDocument;

	function create( at: Box, within: Box, sprite?: Partial< Sprite >, tag = 'letterplay-piece' ) {
		const element = document.createElement( tag );
		element.style.cssText = `left:${ at.x - within.x }px;top:${ at.y - within.y }px;width:${ at.width }px;height:${ at.height }px;${ sprite?.css_ ?? '' }`;
		for ( const name in sprite?.attributes_ ) {
			element.setAttribute( name, sprite.attributes_[ name ] );
		}
		if ( sprite?.text_ ) {
			element.textContent = sprite.text_;
		}
		if ( sprite?.copy_ ) {
			const copy = sprite.copy_.cloneNode( true ) as HTMLElement;
			copy.style.cssText += ';position:absolute;inset:50% auto auto 50%;margin:0;translate:-50% -50%;max-width:none;max-height:none';
			element.append( copy );
		}
		return element;
	}

	const corner = box( 0, 0, 0, 0 );
	const layer = create( measured.layer_.box_, corner, measured.layer_, 'letterplay-layer' );
	const drawn = new Map< Piece | undefined, HTMLElement >();
	let undo: ( () => void ) | undefined;
	const cut: Cut = {
		chars: [],
		words: [],
		lines: [],
		sentences: [],
		layer,
		revert() {
			layer.remove();
			undo?.();
			// A theme's `transition: all` would fade the glyphs back in.
			if ( undo && measured.transitions_ ) {
				for ( const animation of host.getAnimations( { subtree: true } ) ) {
					if ( /color|shadow|background|opacity/.test( ( animation as CSSTransition ).transitionProperty ) ) {
						animation.finish();
					}
				}
			}
			undo = undefined;
		},
	};

	for ( const unit of levels ) {
		const masked = options.mask?.includes( unit );
		for ( const piece of measured[ unit ] ) {
			const { box: at, sprites_: sprites } = piece;
			const [ first ] = sprites;
			const tag = tags?.[ unit ];
			let parent = drawn.get( piece.parent ) ?? layer;
			let within = piece.parent?.box ?? corner;
			let element;
			if ( piece.gap_ && piece.parent ) {
				parent.append( ' ' );
			}
			if ( masked ) {
				parent = parent.appendChild( create( at, within, { css_: 'overflow:clip' } ) );
				within = at;
			}
			if ( sprites.length === 1 && ! first.apart_ && ! masked ) {
				element = create( at, within, first, tag );
			} else {
				element = create( at, within, undefined, tag );
				for ( const sprite of sprites ) {
					element.append( ...( sprite.gap_ ? [ ' ' ] : [] ), create( sprite.box_, at, sprite ) );
				}
			}
			( element as PieceElement ).piece = piece;
			if ( ! first ) {
				drawn.set( piece, element );
			}
			cut[ unit ].push( parent.appendChild( element as PieceElement ) );
		}
	}

	if ( layer.firstChild ) {
		measured.parent_.append( layer );
		undo = options.mount ? shadowHost( host, layer, overrides ) : applyOverrides( host, overrides );
	}
	return cut;
}
