import { gapBetween, middle } from '../box';
import { CHAR, LINE } from '../model';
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

/** Finds the starts of lines in any direction. Ruby text belongs to the word under it. */
export function markLines( { fragments, text }: RichJob ) {
	let last: RichFragment | undefined;
	for ( const fragment of fragments ) {
		const { look } = fragment.run;
		if ( last && look.note_ ) {
			fragment.begins = CHAR;
			continue;
		}
		if ( last ) {
			const broken =
				text.slice( last.end, fragment.start ).includes( '\n' ) ||
				startsLine( last.box, fragment.box, look.rtl_ );
			fragment.begins = ( fragment.begins & ~LINE ) | ( broken ? LINE : 0 );
		}
		last = fragment;
	}
}
