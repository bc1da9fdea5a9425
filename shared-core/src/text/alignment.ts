import { styleOf } from './styles';

/** Where an element's lines are anchored: 0 at the left, 0.5 in the middle and 1 at the right. */
export function alignmentOf( element: Element ): number {
	const { textAlign, direction } = styleOf( element );
	if ( /center/.test( textAlign ) ) {
		return 0.5;
	}
	if ( /left|right/.test( textAlign ) ) {
		return /left/.test( textAlign ) ? 0 : 1;
	}
	return ( textAlign === 'end' ) === ( direction === 'rtl' ) ? 0 : 1;
}
