import { adopt } from './adopt';
import { markDrawn, watchForCopies } from './copies';
import { LAYER_CSS } from './sheet';
import type {
	Box,
	Cut,
	Measured,
	Piece,
	PieceElement,
	Sprite,
	Unit,
} from './types';

const isSprite = ( child: Sprite | Node | string ): child is Sprite =>
	typeof child === 'object' && 'box' in child;

/** Gives the layer a shadow root, with an element in it, so that a renderer finds a parent for every piece. */
function shadowIn( layer: HTMLElement ): HTMLElement {
	const parent = layer.ownerDocument.createElement( 'letterplay-pieces' );
	parent.style.display = 'contents';
	return layer.attachShadow( { mode: 'open' } ).appendChild( parent );
}

/** Draws the pieces over the text and makes its own glyphs transparent. Reads nothing. */
export function drawText( measured: Measured ): Cut {
	const { host, options, scenery } = measured;
	const document = host.ownerDocument;
	const pieces: Record< Unit, PieceElement[] > = {
		chars: [],
		words: [],
		lines: [],
		sentences: [],
	};

	function create( { tag, css, attributes, box: at }: Sprite ) {
		const element = document.createElement( tag ?? 'letterplay-piece' );
		if ( css ) {
			element.style.cssText = css;
		}
		// One by one, lengths skip the full CSS parser.
		element.style.width = at.width + 'px';
		element.style.height = at.height + 'px';
		for ( const name in attributes ) {
			element.setAttribute( name, attributes[ name ] );
		}
		return element;
	}

	function fill( parent: ParentNode, { children, box: at }: Sprite ) {
		children?.forEach( ( child ) =>
			parent.append( isSprite( child ) ? draw( child, at ) : child )
		);
	}

	function draw( sprite: Sprite, within: Box ): HTMLElement {
		const { box: at, unit, content } = sprite;
		const element = create( sprite ) as PieceElement;
		element.style.left = at.x - within.x + 'px';
		element.style.top = at.y - within.y + 'px';
		if ( unit ) {
			element.piece = sprite as Sprite & Piece;
			pieces[ unit ].push( element );
		}
		if ( content ) {
			element.textContent = content;
		}
		fill( element, sprite );
		return element;
	}

	const layer = create( measured.layer );
	const root = options.shadow ? shadowIn( layer ) : layer;
	fill( root, measured.layer );

	let undo: Array< () => void > = [];
	if ( root.firstChild ) {
		adopt( host, LAYER_CSS );
		if ( layer.shadowRoot ) {
			adopt( layer.shadowRoot, LAYER_CSS );
		}
		watchForCopies( host );
		markDrawn( layer, '' );
		undo = [ () => layer.remove(), measured.attach( layer ) ];
	}
	return {
		...pieces,
		layer,
		scenery,
		revert: () => undo.splice( 0 ).forEach( ( step ) => step() ),
	};
}
