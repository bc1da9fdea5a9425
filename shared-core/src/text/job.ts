import { box } from './box';
import type { Job } from './model';
import { rulerFor } from './ruler';
import type { Box, CutOptions } from './types';

/** An empty measuring, with its tools. */
export function startJob( host: HTMLElement, options: CutOptions ): Job {
	const range = host.ownerDocument.createRange();
	// Read late, because the typography module first holds transforms still.
	let corner: Box | undefined;
	const job: Job = {
		host,
		options,
		text: '',
		runs: [],
		fragments: [],
		ruler: rulerFor( host.ownerDocument ),
		boxes( source ) {
			const boxes: Box[] = [];
			const rects = source.getClientRects();
			// Indexed, because iterating a list of rectangles is slow.
			for ( let i = 0; i < rects.length; i++ ) {
				const { x, y, width, height } = rects[ i ];
				// As plain numbers, which are quicker to read.
				corner ??= host.getClientRects()[ 0 ]?.toJSON();
				if ( width && corner ) {
					boxes.push(
						box( x - corner.x, y - corner.y, width, height )
					);
				}
			}
			return boxes;
		},
		boxesAt( { node, origin }, start, end ) {
			range.setStart( node, start - origin );
			range.setEnd( node, end - origin );
			return job.boxes( range );
		},
	};
	return job;
}
