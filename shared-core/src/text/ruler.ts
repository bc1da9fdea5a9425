import type { Job, Look } from './model';
import { fontOf } from './styles';

type Measure = ( text: string ) => TextMetrics;

/** By document and then by font. They are kept for one task, since a font may arrive after it. */
const measures = new Map< Document, Record< string, Measure > >();

function measureIn( document: Document, font: string ): Measure {
	const canvas = document.createElement( 'canvas' );
	const context = canvas.getContext( '2d' ) as CanvasRenderingContext2D;
	const known: Record< string, TextMetrics > = Object.create( null );
	// WebKit has no `fontKerning`, but follows the style of a canvas that is in the page.
	if ( context.fontKerning ) {
		context.fontKerning = 'none';
	} else {
		canvas.style.fontKerning = 'none';
		document.head.append( canvas );
	}
	context.font = font;
	canvas.remove();
	return ( text ) => ( known[ text ] ??= context.measureText( text ) );
}

/** Measures text out of its context and without kerning, touching no layout. */
export function rulerFor( document: Document ): Job[ 'ruler' ] {
	const fonts = measures.get( document ) ?? {};
	let current: Look;
	let upper: boolean;
	let measure: Measure;
	measures.set( document, fonts );
	queueMicrotask( () => measures.clear() );

	return ( look, text ) => {
		if ( look !== current ) {
			const { style } = ( current = look );
			const font = fontOf( style );
			upper = style.textTransform === 'uppercase';
			measure = fonts[ font ] ??= measureIn( document, font );
		}
		return measure( upper ? text.toUpperCase() : text );
	};
}
