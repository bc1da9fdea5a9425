import { lineage, styleOf } from './styles';

export const isTransformed = ( style: CSSStyleDeclaration ) =>
	/\d/.test( style.transform + style.rotate + style.scale );

/**
 * A turned or tilted box cannot be worked back from its bounding rectangle, so
 * the transforms around the host are held still while it is read. Cancel the
 * animations before the next paint.
 */
export const holdTransforms = ( host: Element ): Animation[] =>
	lineage( host )
		.filter( ( element ) => isTransformed( styleOf( element ) ) )
		.map( ( element ) =>
			element.animate(
				{ transform: 'scale(1)', rotate: 'none', scale: 'none' },
				{ fill: 'both' }
			)
		);
