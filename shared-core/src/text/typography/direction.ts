import { gapBetween } from '../box';
import type { Box } from '../types';
import type { RichJob } from './model';

const RIGHT_TO_LEFT =
	/[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a]/;

/** Letters have a direction; punctuation shows its own by the side that its neighbours are on. */
export function markDirections( { fragments, text, boxesAt }: RichJob ) {
	const mixed = RIGHT_TO_LEFT.test( text );
	fragments.forEach( ( fragment, i ) => {
		const { run, start, end, content, box: at } = fragment;
		const rtl = run.look.rtl;
		if ( run.look.copy || ! ( mixed || rtl ) ) {
			return;
		}
		if ( run.look.style.unicodeBidi.includes( 'override' ) ) {
			fragment.css += 'unicode-bidi:bidi-override;';
			fragment.rtl = rtl || undefined;
			return;
		}
		let leftward =
			/\p{L}/u.test( content ) && RIGHT_TO_LEFT.test( content );
		if ( ! /[\p{L}\p{N}]/u.test( content ) ) {
			const before =
				start > run.start
					? boxesAt( run, start - 1, start )[ 0 ]
					: fragments[ i - 1 ]?.box;
			const after =
				end < run.start + run.text.length
					? boxesAt( run, end, end + 1 )[ 0 ]
					: fragments[ i + 1 ]?.box;
			const against = ( a?: Box, b?: Box ) =>
				a && b && Math.abs( gapBetween( a, b, ! rtl ) ) < 1.1;
			leftward =
				against( before, at ) || against( at, after ) ? ! rtl : !! rtl;
		}
		fragment.rtl = leftward || undefined;
	} );
}
