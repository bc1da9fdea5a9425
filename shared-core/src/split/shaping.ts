import { gapBetween } from './box';
import { absorb, continues } from './fragments';
import type { Fragment, Look } from './model';
import type { Ruler } from './ruler';
import { IDEOGRAPHIC } from './segment';

/** Joining and Indic scripts, and the signs that fonts redraw at the same width. */
const CONTEXTUAL = /[#-&(-+\-/:<->@[-`{-~\u0600-\u0dff\u0f00-\u109f\u1780-\u18af\u2013\u2014]|\dx/;

/** A letter of a joining script, with its marks, before another: all but these join it. */
const JOINS =
	/^(?![ء-إاةد-زوٱ-ٷڈ-ڙۀۃ-ۋےۓەܐܕ-ܙܞܨܪܬ])(?=\p{L})[\u0620-\u07ff\u1820-\u18aa]\p{M}*\|(?=\p{L})[\u0622-\u07ff\u1820-\u18aa]/u;

const joiner = ( text: string, at: number ) =>
	text[ at ] > '\u0620' &&
	JOINS.test(
		`${ /\P{M}?\p{M}*$/u.exec( text.slice( Math.max( 0, at - 4 ), at ) ) }|${ text[ at ] }`
	)
		? '\u200d'
		: '';

/**
 * A letter drawn alone may not be the glyph it was in its word. Where that is
 * so, a ligature becomes one fragment and the others keep their word around
 * them, unseen.
 */
export function keepShapes(
	fragments: Fragment[],
	text: string,
	ruler: Ruler
): Fragment[] {
	const shaped: Fragment[] = [];
	let look: Look | undefined;
	let featured = false;
	let capitalized = false;
	let spacing = 0;

	for ( let from = 0, to = 1; from < fragments.length; from = to++ ) {
		const first = fragments[ from ];
		let word = first.text_;
		while (
			fragments[ to ]?.start_ === fragments[ to - 1 ].end_ &&
			continues( fragments[ to - 1 ], fragments[ to ] ) &&
			! IDEOGRAPHIC.test( fragments[ to - 1 ].text_ + fragments[ to ].text_ )
		) {
			word += fragments[ to++ ].text_;
		}
		if ( look !== first.run_.look_ ) {
			look = first.run_.look_;
			const style = look.style_;
			// A canvas cannot be told of these, so it cannot vouch for the word.
			featured = style.fontFeatureSettings + style.fontVariant !== 'normalnormal';
			capitalized = style.textTransform === 'capitalize';
			spacing = parseFloat( style.letterSpacing ) || 0;
		}
		const width = ( own: string ) => ruler( look as Look, own ).width;
		let group = fragments.slice( from, to );
		let before = joiner( text, first.start_ );
		const tail = joiner( text, fragments[ to - 1 ].end_ );
		const dependent =
			before ||
			tail ||
			( group[ 1 ] &&
				( featured ||
					CONTEXTUAL.test( word ) ||
					Math.abs(
						group.reduce( ( rest, { text_ } ) => rest - width( text_ ), width( word ) )
					) > 0.05 ) );

		if ( dependent ) {
			// Browsers share a ligature's width equally among its letters.
			let share = 0;
			let last = first;
			group = group.filter( ( fragment ) => {
				const own = fragment.box_.width;
				const joined =
					Math.abs( own - share ) < 0.04 &&
					Math.abs( own - spacing - width( fragment.text_ ) ) > own / 50 &&
					! /\d/.test( fragment.text_ );
				share = own;
				if ( joined ) {
					absorb( last, fragment );
				} else {
					last = fragment;
				}
				return ! joined;
			} );
		}
		let after = word + tail;
		for ( const fragment of group ) {
			if ( dependent ) {
				after = after.slice( fragment.text_.length );
				fragment.before_ = before;
				fragment.after_ = after;
				fragment.lead_ =
					fragment === first
						? 0
						: first.box_.width + gapBetween( first.box_, fragment.box_, first.rtl_ );
				before += fragment.text_;
			}
			if (
				capitalized &&
				/[\p{L}\p{N}\p{M}]['’\xad]?$/u.test(
					text.slice( Math.max( 0, ( dependent ? first : fragment ).start_ - 2 ), ( dependent ? first : fragment ).start_ )
				)
			) {
				fragment.css_ += 'text-transform:none;';
			}
			shaped.push( fragment );
		}
	}
	return shaped;
}
