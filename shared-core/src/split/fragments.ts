/* eslint-disable no-bitwise -- Units are flags. */
import { bottom, gapBetween, union } from './box';
import { CHAR, LINE, WORD, type Fragment, type Job } from './model';

/** Finds where the browser put each word, or each grapheme where that is needed. */
export function locate(
	{ runs, text, fragments, boxesAt }: Job,
	wanted: number,
	graphemes = ( chunk: string ): Iterable< string > => chunk
) {
	let last: Fragment | undefined;

	for ( const run of runs ) {
		for ( const { 0: chunk, index } of run.text.matchAll( /\S+/g ) ) {
			let start = run.start + index;
			const whole =
				! ( wanted & CHAR || run.look.fine ) &&
				boxesAt( run, start, start + chunk.length );
			const single = whole && ! whole[ 1 ];
			for ( const content of single ? [ chunk ] : graphemes( chunk ) ) {
				const end = start + content.length;
				const boxes = single ? whole : boxesAt( run, start, end );
				// At a wrap, the range also touches the end of the line before.
				const at = boxes[ 1 ]
					? boxes.find(
							( { y } ) => y === boxes[ boxes.length - 1 ].y
						)
					: boxes[ 0 ];
				if ( at ) {
					// Raised and lowered text leaves the line too, but keeps going forward.
					const wraps =
						! last ||
						bottom( at ) < last.box.y ||
						( bottom( at ) > bottom( last.box ) &&
							gapBetween( last.box, at ) < -2 );
					// A no-break space keeps its neighbours in one word.
					const spaced =
						! last ||
						( last.end < start &&
							/[^\xa0\u202f]/.test( text[ last.end ] ) );
					last = {
						run,
						start,
						end,
						content,
						box: at,
						css: run.look.css,
						begins: CHAR | ( +spaced * WORD ) | ( +wraps * LINE ),
					};
					fragments.push( last );
				} else if ( last?.end === start ) {
					// The rest of a ligature, or something invisible.
					last.content += content;
					last.end = end;
				}
				start = end;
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
