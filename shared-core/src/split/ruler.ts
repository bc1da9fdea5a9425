import type { Job, Look } from './model';

const contexts = new WeakMap< Document, CanvasRenderingContext2D >();

/** Measures by font and then by text. They are kept for one task, since a font may arrive after it. */
const measured = new Map<
	Document,
	Record< string, Map< string, TextMetrics > >
>();

function contextFor( document: Document, font: string ) {
	const context =
		contexts.get( document ) ??
		( document
			.createElement( 'canvas' )
			.getContext( '2d' ) as CanvasRenderingContext2D );
	const { canvas } = context;
	contexts.set( document, context );
	// WebKit has no `fontKerning`, but follows the style of a canvas that is in the page.
	if ( context.fontKerning ) {
		context.fontKerning = 'none';
	} else {
		canvas.style.fontKerning = 'none';
		document.head.append( canvas );
	}
	context.font = font;
	canvas.remove();
	return context;
}

/** Measures text out of its context and without kerning, touching no layout. */
export function rulerFor( document: Document ): Job[ 'ruler' ] {
	const fonts = measured.get( document ) ?? {};
	let current: Look;
	let font: string;
	let upper: boolean;
	let known: Map< string, TextMetrics >;
	let applied: string;
	let context: CanvasRenderingContext2D;
	measured.set( document, fonts );
	queueMicrotask( () => measured.clear() );

	return ( look, text ) => {
		if ( look !== current ) {
			const { style } = ( current = look );
			font = `${ style.fontStyle } ${ style.fontWeight } ${ style.fontSize } ${ style.fontFamily }`;
			upper = style.textTransform === 'uppercase';
			known = fonts[ font + upper ] ??= new Map();
		}
		let metrics = known.get( text );
		if ( ! metrics ) {
			if ( applied !== font ) {
				context = contextFor( document, ( applied = font ) );
			}
			metrics = context.measureText( upper ? text.toUpperCase() : text );
			known.set( text, metrics );
		}
		return metrics;
	};
}
