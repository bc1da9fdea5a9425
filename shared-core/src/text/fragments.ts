/* eslint-disable no-bitwise -- Units are flags. */
import { bottom, gapBetween, union } from './box';
import { LETTERS_ONLY } from './letters-only';
import { CHAR, LINE, WORD } from './model';
import type { Fragment, Job, Refinements, Run } from './model';
import type { Box } from './types';

/** Adds the glyphs that start at an offset of the text, and works out which units begin with them. */
export function place(
	{ text, fragments }: Job,
	run: Run,
	start: number,
	content: string,
	at: Box
) {
	const last = fragments.at( -1 );
	// Raised and lowered text leaves the line too, but keeps going forward.
	const wraps =
		! last ||
		bottom( at ) < last.box.y ||
		( bottom( at ) > bottom( last.box ) &&
			gapBetween( last.box, at ) < -2 );
	// A no-break space keeps its neighbours in one word.
	const spaced =
		! last ||
		( last.end < start && /[^\xa0\u202f]/.test( text[ last.end ] ) );
	fragments.push( {
		run,
		start,
		end: start + content.length,
		content,
		box: at,
		css: run.look.css,
		begins: CHAR | ( +spaced * WORD ) | ( +wraps * LINE ),
	} );
}

/** Reads where each of some graphemes in a row is. */
export function locateEach(
	job: Job,
	run: Run,
	start: number,
	graphemes: Iterable< string >
) {
	for ( const content of graphemes ) {
		const end = start + content.length;
		const boxes = job.boxesAt( run, start, end );
		// At a wrap, the range also touches the end of the line before.
		const at = boxes.find( ( { y } ) => y === boxes.at( -1 )!.y );
		const last = job.fragments.at( -1 );
		if ( at ) {
			place( job, run, start, content, at );
		} else if ( last?.end === start ) {
			// The rest of a ligature, or something invisible.
			last.content += content;
			last.end = end;
		}
		start = end;
	}
}

/** Finds where the browser put each word, or each grapheme where that is needed. */
export function locate(
	job: Job,
	wanted: number,
	graphemes?: Refinements[ 'graphemes' ]
) {
	for ( const run of job.runs ) {
		for ( const { 0: word, index } of run.text.matchAll( /\S+/g ) ) {
			const start = run.start + index;
			const whole =
				! ( LETTERS_ONLY || wanted & CHAR || run.look.fine ) &&
				job.boxesAt( run, start, start + word.length );
			if ( ! LETTERS_ONLY && whole && whole.length === 1 ) {
				place( job, run, start, word, whole[ 0 ] );
			} else {
				locateEach( job, run, start, graphemes?.( word ) ?? word );
			}
		}
	}
}

/** Whether `after` carries on from `before`, in the same run, line and direction. */
export const continues = ( before: Fragment, after: Fragment ) =>
	before.run === after.run &&
	before.rtl === after.rtl &&
	! ( after.begins & LINE ) &&
	gapBetween( before.box, after.box, after.rtl ) > -2;

/** Makes one fragment of each two neighbours that `belongs` says go together. */
export function merge< Item extends Fragment >(
	fragments: Item[],
	text: string,
	belongs: ( before: Item, after: Item ) => unknown
): Item[] {
	let last: Item;
	return fragments.filter( ( fragment ) => {
		if ( ! last || ! belongs( last, fragment ) ) {
			return ( last = fragment );
		}
		last.content +=
			text.slice( last.end, fragment.start ) + fragment.content;
		last.end = fragment.end;
		last.box = union( last.box, fragment.box );
		return false;
	} );
}
