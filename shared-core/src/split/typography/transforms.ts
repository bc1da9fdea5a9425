import { lineage, styleOf } from '../styles';

export const isTransformed = ( style: CSSStyleDeclaration ) =>
	/\d/.test( style.transform + style.rotate + style.scale );

/**
 * A turned or tilted box cannot be worked back from its bounding rectangle, so
 * the transforms around the host are held still while it is read. Call what
 * this returns before the next paint.
 */
export function holdTransforms( host: Element ): () => void {
	const held = lineage( host )
		.filter( ( element ) => isTransformed( styleOf( element ) ) )
		.map( ( element ) =>
			element.animate(
				{ transform: 'scale(1)', rotate: 'none', scale: 'none' },
				{ fill: 'both' }
			)
		);
	return () => held.forEach( ( animation ) => animation.cancel() );
}
