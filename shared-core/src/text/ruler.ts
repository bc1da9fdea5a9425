import type { Look, Ruler } from './model';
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
export function rulerFor( document: Document ): Ruler {
	const fonts = measures.get( document ) ?? {};
	measures.set( document, fonts );
	queueMicrotask( () => measures.clear() );

	// Reading a computed style is slow, so each look is read once.
	const byLook = new Map< Look, Measure >();
	function measureFor( { style }: Look ): Measure {
		const font = fontOf( style );
		const measure = ( fonts[ font ] ??= measureIn( document, font ) );
		return style.textTransform === 'uppercase'
			? ( text ) => measure( text.toUpperCase() )
			: measure;
	}

	return ( look, text ) => {
		const measure = byLook.get( look ) ?? measureFor( look );
		byLook.set( look, measure );
		return measure( text );
	};
}
