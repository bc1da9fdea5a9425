import { isWebKit } from '../engines';
import { lineage } from '../nodes';
import { hasValues, styleOf } from '../styles';

export const isTransformed = ( style: CSSStyleDeclaration ) =>
	! hasValues( style, { transform: 'none', rotate: 'none', scale: 'none' } );

/**
 * A turned or tilted box cannot be worked back from its bounding rectangle, so
 * the transforms around the host are held still while it is read. Call what
 * this returns before the next paint.
 */
export function holdTransforms( host: Element ): () => void {
	// WebKit may not give a box its perspective back once it has been flat.
	const transform = isWebKit() ? 'translateZ(.001px)' : 'scale(1)';
	const held = lineage( host )
		.filter( ( element ) => isTransformed( styleOf( element ) ) )
		.map( ( element ) =>
			element.animate(
				{ transform, rotate: 'none', scale: 'none' },
				{ fill: 'both' }
			)
		);
	return () => held.forEach( ( animation ) => animation.cancel() );
}
