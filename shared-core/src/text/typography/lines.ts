import { gapBetween, middle } from '../box';
import type { Box } from '../types';
import type { Boundaries, RichFragment, RichJob } from './model';

/** Raised and lowered text moves across the line too, but keeps going forward. */
function startsLine( before: Box, after: Box, rtl?: boolean ) {
	const shift = Math.abs( middle( after ) - middle( before ) );
	return (
		shift > 0.7 * Math.max( before.height, after.height ) ||
		( shift > 0.3 * Math.min( before.height, after.height ) &&
			gapBetween( before, after, rtl ) < -before.width / 2 )
	);
}

/** Notes the units that each fragment begins, lines in any direction. Ruby text belongs to the word under it. */
export function markBeginnings(
	{ fragments, options }: RichJob,
	{ chars, words, lines, sentences }: Boundaries
) {
	let last: RichFragment | undefined;
	let offset = 0;
	for ( const fragment of fragments ) {
		const { look } = fragment.run;
		const begins: RichFragment[ 'begins' ] = { chars: ! chars };
		for ( ; offset <= fragment.start; offset++ ) {
			begins.chars ||= chars?.has( offset );
			begins.words ||= words.has( offset );
			begins.lines ||= lines.has( offset );
			begins.sentences ||= sentences.has( offset );
		}
		if ( last && look.note ) {
			fragment.begins = { chars: true };
			continue;
		}
		if ( last && startsLine( last.box, fragment.box, look.rtl ) ) {
			begins.lines = true;
		}
		// In one mask with a drop cap, its neighbours would slide over the lines below.
		if (
			last?.run.look.isDropCap &&
			! look.isDropCap &&
			options.mask?.length
		) {
			begins.words = true;
			begins.lines = true;
		}
		fragment.begins = begins;
		last = fragment;
	}
}
