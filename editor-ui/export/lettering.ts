import { readFontStack } from './font-stack';
import type { Lettering } from './recording';

const WEIGHTS =
	'Thin ExtraLight Light Regular Medium SemiBold Bold ExtraBold Black'.split(
		' '
	);

function inCase( text: string, transform: string, startsWord: boolean ) {
	if ( transform === 'capitalize' ) {
		return text.replace(
			startsWord ? /(^|\s)\p{L}/gu : /\s\p{L}/gu,
			( start ) => start.toUpperCase()
		);
	}
	if ( transform === 'uppercase' ) {
		return text.toUpperCase();
	}
	return transform === 'lowercase' ? text.toLowerCase() : text;
}

function styleName( weight: number, isItalic: boolean ) {
	const name =
		WEIGHTS[ Math.min( 9, Math.max( 1, Math.round( weight / 100 ) ) ) - 1 ];
	return isItalic ? `${ name.replace( 'Regular', '' ) } Italic`.trim() : name;
}

/** How a text node is set, with how far its baseline is below its top and how opaque its colour is. */
export function readLettering(
	node: Text,
	style: CSSStyleDeclaration,
	canvas: CanvasRenderingContext2D
): { lettering: Lettering; ascent: number; alpha: number } {
	const size = parseFloat( style.fontSize );
	const weight = Number( style.fontWeight );
	canvas.font = `${ style.fontStyle } ${ weight } ${ size }px ${ style.fontFamily }`;

	// A canvas turns any colour space into plain channels.
	canvas.clearRect( 0, 0, 1, 1 );
	canvas.fillStyle = style.color;
	canvas.fillRect( 0, 0, 1, 1 );
	const [ red, green, blue, alpha ] = [
		...canvas.getImageData( 0, 0, 1, 1 ).data,
	].map( ( channel ) => +( channel / 255 ).toFixed( 3 ) );

	return {
		lettering: {
			text: inCase(
				node.data,
				style.textTransform,
				! node.parentElement?.dataset.before
			),
			...readFontStack( style.fontFamily ),
			style: styleName( weight, style.fontStyle !== 'normal' ),
			weight,
			size,
			tracking: Math.round(
				( 1000 * ( parseFloat( style.letterSpacing ) || 0 ) ) / size
			),
			color: [ red, green, blue ],
		},
		ascent: canvas.measureText( node.data ).fontBoundingBoxAscent,
		// Gradient text has a transparent colour, and is exported solid.
		alpha: alpha || 1,
	};
}
