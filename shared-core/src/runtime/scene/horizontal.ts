import { clampShare } from '../../timeline/spans';
import { directionOf, type Arrangement, type Boxes } from './arrangement';

const middleOf = ( element: Element ) => {
	const { left, right } = element.getBoundingClientRect();
	return ( left + right ) / 2;
};

/**
 * The row travels by a transform. The stage rests scrolled to its end, and the transform
 * makes up for that, so that the browser can scroll it either way to something it has found.
 */
export function horizontal( {
	stage,
	content,
}: Boxes ): Arrangement | undefined {
	const distance = stage.scrollWidth - stage.clientWidth;
	if ( distance <= 1 ) {
		return undefined;
	}
	const rest = distance * directionOf( stage );
	return {
		styles: [ [ stage, { overflowX: 'hidden' } ] ],
		motions: [
			[ content, [ { translate: `${ rest }px` }, { translate: '0px' } ] ],
		],
		progressOf: ( element ) =>
			clampShare( ( middleOf( element ) - middleOf( content ) ) / rest ),
		sideways: {
			rest,
			progressAfter: ( pixels, progress ) =>
				clampShare( progress + pixels / rest ),
		},
	};
}
