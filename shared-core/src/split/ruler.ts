import type { Job, Look } from './model';

const contexts = new WeakMap< Document, CanvasRenderingContext2D >();

/** Measures text out of its context and without kerning, touching no layout. */
export function rulerFor( document: Document ): Job[ 'ruler' ] {
	const known: Record< string, TextMetrics > = {};
	let current: Look;
	let font: string;
	let upper: boolean;
	let applied: string;

	function measure( text: string ) {
		const context =
			contexts.get( document ) ??
			( document
				.createElement( 'canvas' )
				.getContext( '2d' ) as CanvasRenderingContext2D );
		if ( applied !== font ) {
			const { canvas } = context;
			contexts.set( document, context );
			// WebKit has no `fontKerning`, but follows the style of a canvas that is in the page.
			if ( context.fontKerning ) {
				context.fontKerning = 'none';
			} else {
				canvas.style.fontKerning = 'none';
				document.head.append( canvas );
			}
			context.font = applied = font;
			canvas.remove();
		}
		return context.measureText( upper ? text.toUpperCase() : text );
	}

	return ( look, text ) => {
		if ( look !== current ) {
			const { style } = ( current = look );
			font = `${ style.fontStyle } ${ style.fontWeight } ${ style.fontSize } ${ style.fontFamily }`;
			upper = style.textTransform === 'uppercase';
		}
		return ( known[ text + font + upper ] ??= measure( text ) );
	};
}
