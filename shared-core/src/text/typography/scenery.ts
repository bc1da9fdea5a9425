/* What no piece carries, and which pieces it goes with. */
import type { Scenery } from '../types';
import type { RichJob } from './model';

/** How a box is hidden when the layer is inside it, and an opacity would take all the text with it. */
const UNPAINTED: Keyframe = {
	backgroundColor: '#0000',
	backgroundSize: '0 0',
	borderColor: '#0000',
	boxShadow: 'none',
	outlineColor: '#0000',
	listStyleImage: 'none',
};

/** The last piece that starts within the element or before it; for one with no text, such as a rule, the piece that it follows. */
function lastPieceBy( element: Element, nodes: Node[] ): number {
	const range = element.ownerDocument.createRange();
	range.selectNode( element );
	return nodes.findLastIndex(
		( node ) => range.comparePoint( node, 0 ) <= 0
	);
}

/**
 * Notes that an element, or what it generates, stays in place and visible.
 *
 * @param job        The measuring.
 * @param element    What paints it.
 * @param pseudo     If not the element's own box.
 * @param isTrailing It follows the text, as an arrow does, and so goes with the last piece.
 */
export function addScenery(
	job: RichJob,
	element: Element,
	pseudo?: string,
	isTrailing = false
) {
	job.scenery.push( {
		element,
		pseudo,
		goesWith( nodes ) {
			const last = Math.max( 0, lastPieceBy( element, nodes ) );
			return ( index ) =>
				index === last ||
				( ! isTrailing && element.contains( nodes[ index ] ) );
		},
	} );
}

/** The scenery, given the element that the layer goes in. The host's own may fade with the text, whose first piece it goes with. */
export const sceneryAround = (
	{ scenery, host }: RichJob,
	parent: Element
): Scenery[] =>
	scenery.flatMap( ( item ) =>
		item.pseudo ||
		item.element === host ||
		! item.element.contains( parent )
			? item
			: [
					{ ...item, absent: UNPAINTED },
					{ ...item, pseudo: '::marker', absent: { color: '#0000' } },
				]
	);
