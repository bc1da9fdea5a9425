import type { Step } from '../../schema/step';
import { isText } from '../../text/nodes';
import { pixels, styleOf } from '../../text/styles';
import { AXES, variationsOf, type Axis } from './axes';
import { OUTLINE, outlineStyles } from './outline';
import type { Extent } from './spread';

/** The styles that change the room which glyphs take. */
interface Shape {
	fontVariationSettings?: string;
	letterSpacing?: string;
}

/** An element that draws glyphs, and how it is set at any step. */
export interface Setting {
	element: HTMLElement;
	/** The index of its piece. */
	piece: number;
	shapeAt: ( step: Step ) => Shape;
	paintAt: ( step: Step ) => Keyframe;
	/** Styles that it needs for as long as it plays. */
	fixed: Record< string, string >;
}

const drawsGlyphs = ( element: Element ) =>
	[ ...element.childNodes ].some(
		( node ) => isText( node ) && node.data.trim()
	);

/** A piece draws its own glyphs, or has a child for each stretch of them. */
export function settingsOf( pieces: HTMLElement[], steps: Step[] ): Setting[] {
	const uses = ( key: string ) => steps.some( ( step ) => key in step );
	const axes = ( Object.keys( AXES ) as Axis[] ).filter( uses );

	function read( element: HTMLElement, piece: number ): Setting {
		const style = styleOf( element );
		const variationsAt = variationsOf(
			style,
			element.ownerDocument.fonts,
			axes
		);
		const spacing = pixels( style.letterSpacing );
		const em = pixels( style.fontSize );
		return {
			element,
			piece,
			shapeAt: ( step ) => ( {
				...( axes.length > 0 && {
					fontVariationSettings: variationsAt( step ),
				} ),
				...( uses( 'letterSpacing' ) && {
					letterSpacing: `${ spacing + em * ( step.letterSpacing ?? 0 ) }px`,
				} ),
			} ),
			paintAt: ( { outline = 0 } ) =>
				uses( 'outline' ) ? { [ OUTLINE ]: outline } : {},
			fixed: uses( 'outline' ) ? outlineStyles( element, style ) : {},
		};
	}

	return pieces.flatMap( ( piece, index ) =>
		[ piece, ...piece.querySelectorAll< HTMLElement >( '*' ) ]
			.filter( drawsGlyphs )
			.map( ( element ) => read( element, index ) )
	);
}

/** Sets inline styles, and gives what puts back those that were there. */
export function restyle( { style }: HTMLElement, styles: object ): () => void {
	const before = Object.keys( styles ).map( ( name ) => [
		name,
		Reflect.get( style, name ),
	] );
	Object.assign( style, styles );
	return () => Object.assign( style, Object.fromEntries( before ) );
}

/** Where each one's glyphs are at a step, in its own unscaled pixels. It costs one layout of the pieces. */
export function extentsAt( settings: Setting[], step: Step ): Extent[] {
	const undos = settings.map( ( { element, shapeAt } ) =>
		restyle( element, shapeAt( step ) )
	);
	const extents = settings.map( ( { element } ) => {
		const range = element.ownerDocument.createRange();
		range.selectNodeContents( element );
		const scale =
			element.getBoundingClientRect().width /
				pixels( element.style.width ) || 1;
		const { left, width } = range.getBoundingClientRect();
		return { left: left / scale, width: width / scale };
	} );
	undos.forEach( ( undo ) => undo() );
	return extents;
}
