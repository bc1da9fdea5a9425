import { box } from './box';
import type { Job } from './model';
import { rulerFor } from './ruler';
import type { Box, CutOptions } from './types';

/** An empty measuring, with its tools. */
export function startJob( host: HTMLElement, options: CutOptions ): Job {
	const range = host.ownerDocument.createRange();
	// Read late, because the typography module first holds transforms still.
	let corner: Box | undefined;

	function boxes( source: Element | Range ): Box[] {
		const found: Box[] = [];
		const rects = source.getClientRects();
		// Indexed, because iterating a list of rectangles is slow.
		for ( let i = 0; i < rects.length; i++ ) {
			const { x, y, width, height } = rects[ i ];
			// As plain numbers, which are quicker to read.
			corner ??= host.getClientRects()[ 0 ]?.toJSON();
			if ( width > 0 && corner ) {
				found.push( box( x - corner.x, y - corner.y, width, height ) );
			}
		}
		return found;
	}

	return {
		host,
		options,
		text: '',
		runs: [],
		fragments: [],
		scenery: [],
		ruler: rulerFor( host.ownerDocument ),
		boxes,
		boxesAt( { node, origin }, start, end ) {
			range.setStart( node, start - origin );
			range.setEnd( node, end - origin );
			return boxes( range );
		},
	};
}
