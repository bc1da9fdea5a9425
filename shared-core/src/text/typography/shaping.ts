import { gapBetween } from '../box';
import { merge } from '../fragments';
import type { Cluster } from '../model';
import { REDRAWN_SIGN } from '../plain';
import { isWebKit } from './engines';
import type { RichFragment, RichJob } from './model';

/** Scripts in which a letter's form depends on its neighbours: joining and Indic ones. */
const CONTEXTUAL =
	/[\u0600-\u0dff\u0f00-\u109f\u1780-\u18af\u1a00-\u1cff\ua840-\uabff\ud803\ud83a]/;

/** Chinese, Japanese and Korean, with their punctuation, and pictures: each stands alone. */
const STANDS_ALONE =
	/[\u2e80-\ua4cf\uac00-\ud7ff\ud83c-\ud8bf\uf900-\ufaff\uff00-\uffff]/;

/** A letter of a joining script and its marks, then another. Those listed never join the next. */
const joined = () =>
	/(?![ء-إاةد-زوٱ-ٷڈ-ڙۀۃ-ۋےۓەܐܕ-ܙܞܨܪܬ])(?=\p{L})[\u0620-\u07ff\u1820-\u18aa]\p{M}*\|(?=\p{L})[\u0622-\u07ff\u1820-\u18aa]/u;

/** Past this many letters in a cluster, as in a handwriting font, letters move better one by one. */
const LONGEST_LIGATURE = 3;

/** A zero-width joiner, if letters join across this offset of the text. */
const joinerAt = ( text: string, at: number ) =>
	joined().test(
		`${ text.slice( Math.max( 0, at - 4 ), at ) }|${ text[ at ] }`
	)
		? '\u200d'
		: '';

/** Gives each fragment the rest of its word, to be shaped with and not seen. */
function withContext(
	{ text, ruler }: RichJob,
	word: RichFragment[],
	before: string,
	after: string,
	lead = 0
) {
	const { look } = word[ 0 ].run;
	const spacing = parseFloat( look.style.letterSpacing ) || 0;
	const shares = new Map(
		word.map( ( fragment, i ) => [ fragment, word[ i - 1 ]?.box.width ] )
	);
	// Browsers share a ligature's width equally among its letters.
	const cut = merge( word, text, ( _, fragment ) => {
		const { width } = fragment.box;
		return (
			Math.abs( width - ( shares.get( fragment ) as number ) ) < 0.04 &&
			Math.abs(
				width - spacing - ruler( look, fragment.content ).width
			) >
				width / 50 &&
			! /\d/.test( fragment.content )
		);
	} );
	const [ first ] = cut;
	const { end } = cut[ cut.length - 1 ];
	for ( const fragment of cut ) {
		fragment.context = [
			before + text.slice( first.start, fragment.start ),
			text.slice( fragment.end, end ) + after,
			lead +
				first.box.width +
				gapBetween( first.box, fragment.box, first.rtl ),
		];
	}
	return cut;
}

function shapeLetters(
	job: RichJob,
	word: RichFragment[],
	cluster: Cluster
): RichFragment[] {
	const { text } = job;
	const { start, run } = word[ 0 ];
	const { end } = word[ word.length - 1 ];
	const before = joinerAt( text, start );
	// An italic f leans over the space, and fonts shorten it when a tall letter follows.
	const leans =
		text[ end - 1 ] === 'f' &&
		run.look.style.fontStyle !== 'normal' &&
		! isWebKit();
	const after =
		( leans &&
			/^ \p{L}/u.exec(
				run.text.slice( end - run.start, end - run.start + 2 )
			)?.[ 0 ] ) ||
		joinerAt( text, end );
	// A dash or an arrow that stands alone is raised to suit capitals on either side of its spaces.
	if (
		/^[-:=<>+–—]+$/.test( text.slice( start, end ) ) &&
		start - 2 >= run.start &&
		! word[ 0 ].rtl &&
		! run.look.spread
	) {
		const [ lead, wrapped ] = job.boxesAt( run, start - 2, start );
		if ( lead && ! wrapped && lead.y === word[ 0 ].box.y ) {
			return withContext(
				job,
				word,
				text.slice( start - 2, start ),
				text
					.slice( end, end + 2 )
					.trimEnd()
					.replace( '\n', ' ' ),
				lead.width
			);
		}
	}
	if ( ! before && ! after ) {
		if ( ! word[ 1 ] ) {
			return word;
		}
		const { style } = run.look;
		const letters = text.slice( start, end );
		// A canvas cannot be told of font features, so it cannot vouch for a word that has them.
		if (
			/^(normal|none)*$/.test(
				style.fontFeatureSettings +
					style.fontVariant +
					style.textTransform.replace( /uppercase|capitalize/, '' )
			) &&
			! CONTEXTUAL.test( letters ) &&
			! REDRAWN_SIGN.test( letters )
		) {
			const clusters = cluster(
				word.map( ( fragment ) => ( { ...fragment } ) )
			);
			if (
				clusters.length === word.length ||
				clusters.every(
					( { content } ) => content.length <= LONGEST_LIGATURE
				)
			) {
				return clusters;
			}
		}
	}
	return withContext( job, word, before, after );
}

/** The fragments that draw a stretch of unspaced text with the glyphs that it has on the page. */
export function shape(
	job: RichJob,
	word: RichFragment[],
	cluster: Cluster
): RichFragment[] {
	const shaped: RichFragment[] = [];
	for ( let from = 0, to = 1; word[ from ]; from = to++ ) {
		while (
			word[ to ] &&
			! STANDS_ALONE.test( word[ to - 1 ].content + word[ to ].content )
		) {
			to++;
		}
		shaped.push( ...shapeLetters( job, word.slice( from, to ), cluster ) );
	}
	return shaped;
}
