import { box, right } from '../box';
import { isWebKit } from '../engines';
import type { Job, Run } from '../model';
import { pixels } from '../styles';
import type { Box } from '../types';

/** WebKit counts a range's offsets in the text as drawn, where ß in capitals is two letters. */
export function boxesInCapitals(
	job: Job,
	run: Run,
	start: number,
	end: number
): Box[] {
	const { node, origin, look } = run;
	const { data } = node as Text;
	if (
		! run.text.includes( 'ß' ) ||
		! isWebKit() ||
		look.style.textTransform !== 'uppercase'
	) {
		return job.boxesAt( run, start, end );
	}
	const [ from, to ] = [ start, end ].map(
		( offset ) => data.slice( 0, offset - origin ).toUpperCase().length
	);
	if ( to < data.length ) {
		return job.boxesAt( run, origin + from, origin + to );
	}
	// No range reaches the last letters, so they are worked back from the end of the node.
	const range = job.host.ownerDocument.createRange();
	range.selectNode( node );
	const spacing = pixels( look.style.letterSpacing );
	const widthFrom = ( offset: number ) => {
		const rest = data.toUpperCase().slice( offset );
		return job.ruler( look, rest ).width + spacing * rest.length;
	};
	return job
		.boxes( range )
		.slice( -1 )
		.map( ( line ) =>
			box(
				right( line ) - widthFrom( from ),
				line.y,
				widthFrom( from ) - widthFrom( to ),
				line.height
			)
		);
}
