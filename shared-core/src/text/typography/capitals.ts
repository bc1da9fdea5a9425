import { box, right } from '../box';
import { isWebKit } from '../engines';
import type { Job, Run } from '../model';
import { pixels } from '../styles';
import type { Box } from '../types';
import type { RichLook } from './model';

/** WebKit counts a range's offsets in the text as drawn, where ß in capitals is two letters. */
export function boxesInCapitals(
	job: Job,
	run: Run< RichLook >,
	start: number,
	end: number
): Box[] {
	const { node, origin, look } = run;
	const { data } = node as Text;
	if ( ! look.shown || ! isWebKit() ) {
		return job.boxesAt( run, start, end );
	}
	const shown = [ data.slice( 0, run.start - origin ), ...look.shown ];
	const [ from, to ] = [ start, end ].map(
		( offset ) => shown.slice( 0, 1 + offset - run.start ).join( '' ).length
	);
	const whole = shown.join( '' );
	if ( to < data.length || whole.length <= data.length ) {
		return job.boxesAt( run, origin + from, origin + to );
	}
	// No range reaches the last letters, so they are worked back from the end of the node.
	const range = job.host.ownerDocument.createRange();
	range.selectNode( node );
	const spacing = pixels( look.style.letterSpacing );
	const widthFrom = ( offset: number ) => {
		const rest = whole.slice( offset );
		return job.ruler( look, rest, 'normal' ).width + spacing * rest.length;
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
