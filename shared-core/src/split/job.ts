import { box } from './box';
import type { Job } from './model';
import { rulerFor } from './ruler';
import type { Box, CutOptions } from './types';

/** An empty measuring, with its tools. */
export function startJob( host: HTMLElement, options: CutOptions ): Job {
	const [ corner ] = host.getClientRects();
	const zoom = host.currentCSSZoom || 1;
	const range = host.ownerDocument.createRange();
	const job: Job = {
		host,
		options,
		text: '',
		runs: [],
		marks: [],
		fragments: [],
		ruler: rulerFor( host.ownerDocument ),
		boxes( source ) {
			const boxes: Box[] = [];
			// Indexed, because iterating a list of rectangles is slow.
			const rects = source.getClientRects();
			for ( let i = 0; corner && i < rects.length; i++ ) {
				const { x, y, width, height } = rects[ i ];
				if ( width && height ) {
					boxes.push( box( ( x - corner.x ) / zoom, ( y - corner.y ) / zoom, width / zoom, height / zoom ) );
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
