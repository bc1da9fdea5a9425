import type { Look } from './model';

const rulers = new WeakMap< Document, CanvasRenderingContext2D >();

export type Ruler = ( look: Look, text: string ) => TextMetrics;

/** Measures text out of its context and without kerning, touching no layout. */
export function rulerFor( document: Document ): Ruler {
	const known = new Map< string, TextMetrics >();
	const fonts = new Map< Look, string[] >();
	let context = rulers.get( document );
	let current: string | undefined;
	return ( look, text ) => {
		let settings = fonts.get( look );
		if ( ! settings ) {
			const style = look.style_;
			settings = [
				`${ style.fontStyle } ${ style.fontWeight } ${ style.fontSize } ${ style.fontFamily }`,
				style.textTransform,
			];
			fonts.set( look, settings );
		}
		const [ font, transform ] = settings;
		text = transform === 'uppercase' ? text.toUpperCase() : text;
		let metrics = known.get( text + font );
		if ( ! metrics ) {
			if ( ! context ) {
				context = document
					.createElement( 'canvas' )
					.getContext( '2d' ) as CanvasRenderingContext2D;
				rulers.set( document, context );
			}
			if ( font !== current ) {
				context.font = current = font;
				context.fontKerning = 'none';
			}
			known.set( text + font, ( metrics = context.measureText( text ) ) );
		}
		return metrics;
	};
}
