/* eslint-disable no-bitwise -- Units are flags. */
import { gapBetween, middle } from '../box';
import { CHAR, LINE, WORD } from '../model';
import type { Box } from '../types';
import type { RichFragment, RichJob } from './model';

/** Raised and lowered text moves across the line too, but keeps going forward. */
function startsLine( before: Box, after: Box, rtl?: boolean ) {
	const shift = Math.abs( middle( after ) - middle( before ) );
	return (
		shift > 0.7 * Math.max( before.height, after.height ) ||
		( shift > 0.3 * Math.min( before.height, after.height ) &&
			gapBetween( before, after, rtl ) < -before.width / 2 )
	);
}

/** Flags the units that each fragment begins, lines in any direction. Ruby text belongs to the word under it. */
export function markBeginnings(
	{ fragments, options }: RichJob,
	marks: Uint8Array
) {
	let last: RichFragment | undefined;
	let read = 0;
	for ( const fragment of fragments ) {
		const { look } = fragment.run;
		fragment.begins = CHAR;
		while ( read <= fragment.start ) {
			fragment.begins |= marks[ read++ ];
		}
		if ( last && look.note ) {
			fragment.begins = CHAR;
			continue;
		}
		if ( last && startsLine( last.box, fragment.box, look.rtl ) ) {
			fragment.begins |= LINE;
		}
		// In one mask with a drop cap, its neighbours would slide over the lines below.
		if (
			last?.run.look.isDropCap &&
			! look.isDropCap &&
			options.mask?.[ 0 ]
		) {
			fragment.begins |= WORD | LINE;
		}
		last = fragment;
	}
}
