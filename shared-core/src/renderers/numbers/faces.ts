/* Copies of a drawn character that show other text. Being copies, they have its font, colour, shadow and gradient. */
import { textsIn } from '../../text/nodes';
import { fontOf, pixels, styleOf } from '../../text/styles';
import type { Turn } from './mechanism';

/** A passing face may be this much wider than its place. */
const LEEWAY = 1.1;

const rulers = new WeakMap< Document, CanvasRenderingContext2D >();

export const sizeOf = ( { style }: HTMLElement ) => ( {
	width: pixels( style.width ),
	height: pixels( style.height ),
} );

/** It has the tag of a piece, which a theme's rules cannot restyle. */
export function createBox( near: Element, css: string ): HTMLElement {
	const box = near.ownerDocument.createElement( 'letterplay-piece' );
	box.style.cssText = css;
	return box;
}

/** Gives how many times wider than its own text another would be in a piece. */
function widthsIn( piece: HTMLElement, own: string ) {
	const document = piece.ownerDocument;
	const ruler =
		rulers.get( document ) ??
		( document
			.createElement( 'canvas' )
			.getContext( '2d' ) as CanvasRenderingContext2D );
	rulers.set( document, ruler );
	const style = styleOf( textsIn( piece )[ 0 ]?.parentElement ?? piece );
	// A canvas cannot be told of either.
	const isTabular = /tabular|tnum/.test(
		style.fontVariantNumeric + style.fontFeatureSettings
	);
	const isCapitals = style.textTransform === 'uppercase';
	ruler.font = fontOf( style );
	const widthOf = ( text: string ) =>
		ruler.measureText( isCapitals ? text.toUpperCase() : text ).width;
	return ( text: string ) =>
		isTabular && /\p{Nd}/u.test( text )
			? 1
			: widthOf( text ) / widthOf( own ) || 1;
}

/** A copy of `model`, with the same centre as a box of this size. */
export function copyOf(
	model: HTMLElement,
	{ width, height } = sizeOf( model )
): HTMLElement {
	const copy = model.cloneNode( true ) as HTMLElement;
	const size = sizeOf( model );
	copy.style.left = `${ ( width - size.width ) / 2 }px`;
	copy.style.top = `${ ( height - size.height ) / 2 }px`;
	return copy;
}

export function reword( copy: HTMLElement, text: string ): void {
	textsIn( copy ).forEach( ( node, index ) => {
		node.data = index === 0 ? text : '';
	} );
}

/**
 * The faces of a turn: the one it starts from, if any, those between, and its own.
 * Those between are narrowed where they would run into the next character.
 */
export function facesOf(
	{ piece, text, from }: Turn,
	between: string[]
): HTMLElement[] {
	const size = sizeOf( piece );
	const widthOf = widthsIn( piece, text );
	const oldWidth = from?.width
		? from.width / size.width
		: widthOf( from?.text ?? text );
	const faceOf = ( shown: string, width: number, room = width ) => {
		const face = copyOf( piece );
		const narrowing = Math.min( 1, room / width );
		reword( face, shown );
		face.style.transform = `scaleX(${ narrowing }) translateX(${ 50 - 50 * width }%)`;
		return face;
	};
	// Its neighbours glide meanwhile, so its room goes from the old width to its own.
	const roomAt = ( index: number ) =>
		LEEWAY *
		( oldWidth + ( ( 1 - oldWidth ) * ( index + 1 ) ) / between.length );
	const first =
		from &&
		( from.node
			? copyOf( from.node, size )
			: faceOf( from.text, oldWidth ) );
	return [
		...( first ? [ first ] : [] ),
		...between.map( ( shown, index ) =>
			faceOf( shown, widthOf( shown ), roomAt( index ) )
		),
		copyOf( piece ),
	];
}
