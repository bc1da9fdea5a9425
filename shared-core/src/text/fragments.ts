import { bottom, gapBetween, union } from './box';
import type { Fragment, Job, Refinements, Run } from './model';
import type { Box } from './types';

/** Kerning pulls neighbours over each other by up to this many pixels. */
const OVERLAP = 2;

const NO_BREAK_SPACES = '\xa0\u202f';

/** Raised and lowered text leaves the line too, but keeps going forward. */
const wraps = ( before: Box, after: Box ) =>
	bottom( after ) < before.y ||
	( bottom( after ) > bottom( before ) &&
		gapBetween( before, after ) < -OVERLAP );

/** Adds the glyphs that start at an offset of the text, and works out which units begin with them. */
export function place(
	{ text, fragments }: Job,
	run: Run,
	start: number,
	content: string,
	at: Box
) {
	const last = fragments.at( -1 );
	fragments.push( {
		run,
		start,
		end: start + content.length,
		content,
		box: at,
		css: run.look.css,
		begins: {
			chars: true,
			// A no-break space keeps its neighbours in one word.
			words:
				! last ||
				( last.end < start &&
					! NO_BREAK_SPACES.includes( text[ last.end ] ) ),
			lines: ! last || wraps( last.box, at ),
		},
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
	byLetter: boolean,
	graphemes?: Refinements[ 'graphemes' ]
) {
	for ( const run of job.runs ) {
		for ( const { 0: word, index } of run.text.matchAll( /\S+/g ) ) {
			const start = run.start + index;
			const boxes =
				byLetter || run.look.fine
					? []
					: job.boxesAt( run, start, start + word.length );
			if ( boxes.length === 1 ) {
				place( job, run, start, word, boxes[ 0 ] );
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
	! after.begins.lines &&
	gapBetween( before.box, after.box, after.rtl ) > -OVERLAP;

/** Whether one element could draw both, and the one ordinary space between them if there is one. */
export const canShareElement = (
	before: Fragment,
	after: Fragment,
	text: string
) =>
	continues( before, after ) &&
	! after.run.look.spread &&
	[ '', ' ', '\xa0' ].includes( text.slice( before.end, after.start ) );

/** Sorts a list into groups of neighbours that `belongs` says go together. */
export function groupNeighbours< Item >(
	items: Item[],
	belongs: ( before: Item, after: Item ) => boolean
): Item[][] {
	const groups: Item[][] = [];
	items.forEach( ( item, index ) => {
		if ( index > 0 && belongs( items[ index - 1 ], item ) ) {
			groups.at( -1 )!.push( item );
		} else {
			groups.push( [ item ] );
		}
	} );
	return groups;
}

/** Makes one fragment of each two neighbours that `belongs` says go together. */
export function merge< Item extends Fragment >(
	fragments: Item[],
	text: string,
	belongs: ( before: Item, after: Item ) => boolean
): Item[] {
	const merged: Item[] = [];
	for ( const fragment of fragments ) {
		const last = merged.at( -1 );
		if ( last && belongs( last, fragment ) ) {
			last.content +=
				text.slice( last.end, fragment.start ) + fragment.content;
			last.end = fragment.end;
			last.box = union( last.box, fragment.box );
		} else {
			merged.push( fragment );
		}
	}
	return merged;
}
