import { box, gapBetween, middle, right, union } from './box';
import type { Content, Fragment, Frame, Run } from './model';
import type { Ruler } from './ruler';
import { CHAR, IDEOGRAPHIC, LINE, WORD, graphemes } from './segment';
import type { Box } from './types';

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\ud802\ud803\ud83a]/;

/** Raised and lowered text moves across the line too, but keeps going forward. */
function startsLine( before: Box, after: Box, rtl: boolean ) {
	const shift = Math.abs( middle( after ) - middle( before ) );
	return (
		shift > 0.7 * Math.max( before.height, after.height ) ||
		( shift > 0.3 * Math.min( before.height, after.height ) &&
			gapBetween( before, after, rtl ) < -before.width / 2 )
	);
}

/** Finds where the browser put each word, or each grapheme where that is needed. */
export function readFragments(
	{ text_: text, runs_: runs }: Content,
	marks: Uint8Array,
	byGrapheme: boolean,
	frame: Frame,
	range: Range,
	ruler: Ruler
): Fragment[] {
	const fragments: Fragment[] = [];
	const bidi = RIGHT_TO_LEFT.test( text );
	let last: Fragment | undefined;
	let lastOnLine: Fragment | undefined;
	let lastBoxes: Box[] = [];
	let read = 0;
	let begins = 15;
	let onFirstLine = false;

	function boxesAt( run: Run, start: number, end: number ) {
		range.setStart( run.node_, start - run.origin_ );
		range.setEnd( run.node_, end - run.origin_ );
		return frame.boxes_( range );
	}

	/** Letters have a direction; punctuation shows its own by which side its neighbours are on. */
	function runsLeftward( run: Run, start: number, end: number, at: Box ) {
		const own = text.slice( start, end );
		if ( /[\p{L}\p{N}]/u.test( own ) ) {
			return RIGHT_TO_LEFT.test( own ) && /\p{L}/u.test( own );
		}
		const [ before ] = start > run.start_ ? boxesAt( run, start - 1, start ) : [ last?.box_ ];
		const [ after ] = end < run.start_ + run.text_.length ? boxesAt( run, end, end + 1 ) : [];
		const rtl = run.look_.rtl_;
		const meet = ( a?: Box, b?: Box ) =>
			a && b && Math.abs( gapBetween( a, b, ! rtl ) ) < 1;
		return meet( before, at ) || meet( at, after ) ? ! rtl : rtl;
	}

	/** Adds the hyphen that the browser drew where it broke a word. */
	function hyphenate( word: Fragment ) {
		const look = word.run_.look_;
		const style = look.style_;
		const { box_: at } = word;
		const natural = ruler( look, word.text_ ).width;
		const size = parseFloat( style.fontSize );
		const taken = lastBoxes.reduce( ( sum, b ) => sum + ( b.y === at.y ? b.width : 0 ), 0 );
		if (
			text[ word.end_ - 1 ] === '\xad' ||
			( style.hyphens === 'auto' && taken > natural + size / 5 + ( parseFloat( style.letterSpacing ) || 0 ) )
		) {
			// Some browsers count the hyphen as part of the letter before it.
			if ( at.width > natural + size / 5 ) {
				at.width = natural;
			}
			fragments.push( {
				...word,
				start_: word.end_,
				text_: /"(.*)"/.exec( style.hyphenateCharacter )?.[ 1 ] ?? '-',
				box_: box( right( at ), at.y, size / 3, at.height ),
				begins_: 0,
				generated_: true,
			} );
		}
	}

	function add( run: Run, start: number, own: string, boxes: Box[] ) {
		const look = run.look_;
		const end = start + own.length;
		// At a wrap, the range also touches the end of the line before.
		const at = boxes[ 1 ]
			? boxes.find( ( b ) => b.y === boxes[ boxes.length - 1 ].y )
			: boxes[ 0 ];
		if ( ! at || own === '\xad' ) {
			if ( last?.end_ === start && last.run_ === run ) {
				last.text_ += own;
				last.end_ = end;
			}
			return;
		}
		while ( read <= start ) {
			begins |= marks[ read++ ];
		}
		if ( look.note_ ) {
			begins = 0;
		} else if ( lastOnLine && startsLine( lastOnLine.box_, at, look.rtl_ ) ) {
			begins |= LINE;
			if ( last?.end_ === start && ! last.run_.copy_ ) {
				hyphenate( last );
			}
		}
		if ( begins & LINE ) {
			onFirstLine = !! run.opens_ && last?.run_ !== run;
		}
		last = {
			run_: run,
			start_: start,
			end_: end,
			text_: own,
			box_: at,
			begins_: begins | CHAR,
			rtl_: ( bidi || look.rtl_ ) && ! run.copy_ && runsLeftward( run, start, end, at ),
			css_: ( ( onFirstLine && look.firstLine_ ) || '' ) + look.css_,
		};
		fragments.push( last );
		lastOnLine = look.note_ ? lastOnLine : last;
		lastBoxes = boxes;
		begins = 0;
	}

	for ( const run of runs ) {
		const look = run.look_;
		if ( run.copy_ ) {
			add( run, run.start_, run.text_, frame.boxes_( run.node_ as Element ) );
			continue;
		}
		const upright = look.css_.includes( 'upright:all' );
		for ( const { 0: chunk, index } of run.text_.matchAll( /\S+/g ) ) {
			let start = run.start_ + index;
			const end = start + chunk.length;
			const whole =
				upright ||
				! (
					byGrapheme ||
					( look.spread_ && ( look.note_ || IDEOGRAPHIC.test( chunk ) ) ) ||
					marks.subarray( start + 1, end ).some( ( mark ) => mark >= WORD )
				);
			const boxes = whole ? boxesAt( run, start, end ) : [];
			if ( boxes.length === 1 ) {
				add( run, start, chunk, boxes );
				continue;
			}
			for ( const grapheme of graphemes( chunk ) ) {
				add( run, start, grapheme, boxesAt( run, start, start + grapheme.length ) );
				start += grapheme.length;
			}
		}
	}
	return fragments;
}

/** Whether `after` carries on from `before`, in the same run, line and direction. */
export const continues = ( before: Fragment, after: Fragment ) =>
	before.run_ === after.run_ &&
	before.rtl_ === after.rtl_ &&
	! ( after.begins_ & LINE || after.generated_ ) &&
	gapBetween( before.box_, after.box_, after.rtl_ ) > -2;

export function absorb( before: Fragment, after: Fragment, between = '' ) {
	before.text_ += between + after.text_;
	before.end_ = after.end_;
	before.box_ = union( before.box_, after.box_ );
}

/** Joins the fragments of one piece wherever one element can draw them. */
export function joinFragments(
	fragments: Fragment[],
	text: string,
	wanted: number
): Fragment[] {
	let last: Fragment;
	return fragments.filter( ( fragment ) => {
		if ( last && ! ( fragment.begins_ & wanted ) && continues( last, fragment ) ) {
			const between = text.slice( last.end_, fragment.start_ );
			if ( ! fragment.run_.look_.spread_ && /^[ \xa0]?$/.test( between ) ) {
				absorb( last, fragment, between );
				return false;
			}
		}
		last = fragment;
		return true;
	} );
}
