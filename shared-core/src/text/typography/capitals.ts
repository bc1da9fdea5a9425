import { box, right } from '../box';
import type { Run } from '../model';
import type { Box } from '../types';
import { isWebKit } from './engines';
import type { RichJob, RichLook } from './model';

const wordInitial = () => /(?<![\p{L}\p{N}\p{M}]['’\xad]?)\p{Ll}/gu;

/**
 * `capitalize` depends on the letter before, which a piece does not have. So
 * the capitals are written out, and the transform is turned off.
 */
export function writeOutCapitals( job: RichJob ) {
	let capitalized: string | undefined;
	const source = job.text;
	for ( const run of job.runs ) {
		const { look, start, text } = run;
		if ( look.style.textTransform === 'capitalize' ) {
			// Offsets must not move, so a capital that is longer, like that of ß, gives its first letter.
			capitalized ??= source.replace( wordInitial(), ( letter ) =>
				( /^(tr|az)\b/.test( look.lang )
					? letter.toLocaleUpperCase( 'tr' )
					: letter.toUpperCase()
				).slice( 0, letter.length )
			);
			run.text = capitalized.slice( start, start + text.length );
			run.look = { ...look, css: `${ look.css }text-transform:none;` };
			job.text =
				job.text.slice( 0, start ) +
				run.text +
				job.text.slice( start + text.length );
		}
	}
}

/** WebKit counts a range's offsets in the text as drawn, where ß in capitals is two letters. */
export function boxesInCapitals(
	job: RichJob,
	run: Run< RichLook >,
	start: number,
	end: number,
	boxesAt: RichJob[ 'boxesAt' ]
): Box[] {
	const { node, origin, look } = run;
	const { data } = node as Text;
	if (
		! run.text.includes( 'ß' ) ||
		! isWebKit() ||
		look.style.textTransform !== 'uppercase'
	) {
		return boxesAt( run, start, end );
	}
	const [ from, to ] = [ start, end ].map(
		( offset ) => data.slice( 0, offset - origin ).toUpperCase().length
	);
	if ( to < data.length ) {
		return boxesAt( run, origin + from, origin + to );
	}
	// No range reaches the last letters, so they are worked back from the end of the node.
	const range = job.host.ownerDocument.createRange();
	range.selectNode( node );
	const spacing = parseFloat( look.style.letterSpacing ) || 0;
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
