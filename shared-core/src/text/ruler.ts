import type { Look, Ruler } from './model';
import { fontOf } from './styles';

type Measure = ( text: string ) => TextMetrics;

/** By document and then by font. They are kept for one task, since a font may arrive after it. */
const measures = new Map< Document, Record< string, Measure > >();

function measureIn(
	document: Document,
	font: string,
	kerning: CanvasFontKerning
): Measure {
	const canvas = document.createElement( 'canvas' );
	const context = canvas.getContext( '2d' ) as CanvasRenderingContext2D;
	const known: Record< string, TextMetrics > = Object.create( null );
	// WebKit has no `fontKerning`, but follows the style of a canvas that is in the page.
	if ( context.fontKerning ) {
		context.fontKerning = kerning;
	} else {
		canvas.style.fontKerning = kerning;
		document.head.append( canvas );
	}
	context.font = font;
	canvas.remove();
	return ( text ) => ( known[ text ] ??= context.measureText( text ) );
}

/** Touches no layout. */
export function rulerFor( document: Document ): Ruler {
	const fonts = measures.get( document ) ?? {};
	measures.set( document, fonts );
	queueMicrotask( () => measures.clear() );

	// Reading a computed style is slow, so each look is read once.
	const types = new Map< Look, { font: string; isUpper: boolean } >();
	return ( look, text, kerning = 'none' ) => {
		const type = types.get( look ) ?? {
			font: fontOf( look.style ),
			isUpper: look.style.textTransform === 'uppercase',
		};
		types.set( look, type );
		const key = `${ kerning } ${ type.font }`;
		fonts[ key ] ??= measureIn( document, type.font, kerning );
		return fonts[ key ]( type.isUpper ? text.toUpperCase() : text );
	};
}
