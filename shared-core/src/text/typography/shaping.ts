import { gapBetween, union } from '../box';
import { isWebKit } from '../engines';
import { groupNeighbours, merge } from '../fragments';
import type { Cluster } from '../model';
import { hasValues, pixels } from '../styles';
import type { RichFragment, RichJob } from './model';

/** Scripts in which a letter's form depends on its neighbours: joining and Indic ones. */
const CONTEXTUAL =
	/[\u0600-\u0dff\u0f00-\u109f\u1780-\u18af\u1a00-\u1cff\ua840-\uabff\ud803\ud83a]/;

/** Chinese, Japanese and Korean, with their punctuation, and pictures: each stands alone. */
const STANDS_ALONE =
	/[\u2e80-\ua4cf\uac00-\ud7ff\ud83c-\ud8bf\uf900-\ufaff\uff00-\uffff]/;

/** At the end, a letter of a joining script and its marks. Those listed never join the next. */
const JOINS_NEXT =
	/(?![ء-إاةد-زوٱ-ٷڈ-ڙۀۃ-ۋےۓەܐܕ-ܙܞܨܪܬ])(?=\p{L})[\u0620-\u07ff\u1820-\u18aa]\p{M}*$/u;

const JOINS_PREVIOUS = /^(?=\p{L})[\u0622-\u07ff\u1820-\u18aa]/u;

/** Past this many letters in a cluster, as in a handwriting font, letters move better one by one. */
const LONGEST_LIGATURE = 3;

/** A zero-width joiner, if letters join across this offset of the text. */
const joinerAt = ( text: string, at: number ) =>
	JOINS_NEXT.test( text.slice( Math.max( 0, at - 4 ), at ) ) &&
	JOINS_PREVIOUS.test( text.charAt( at ) )
		? '\u200d'
		: '';

/** What joins a word to the text on either side. WebKit may join nothing across elements, which the word's width shows. */
function joinersAround(
	{ text, ruler }: RichJob,
	word: RichFragment[]
): string[] {
	const [ { start, run } ] = word;
	const { end } = word.at( -1 )!;
	const joiners = [ joinerAt( text, start ), joinerAt( text, end ) ];
	if ( ! isWebKit() || joiners.join( '' ) === '' ) {
		return joiners;
	}
	const { width } = word.map( ( { box } ) => box ).reduce( union );
	const missOf = ( letters: string ) =>
		Math.abs( ruler( run.look, letters, 'normal' ).width - width );
	const letters = text.slice( start, end );
	return missOf( letters ) < missOf( joiners.join( letters ) )
		? [ '', '' ]
		: joiners;
}

/** An italic f leans over the space, and fonts shorten it when a tall letter follows. Gives that space and letter. */
function afterLeaningF( { content, run, end }: RichFragment ): string {
	const next = run.text.slice( end - run.start, end - run.start + 2 );
	const leans =
		content.endsWith( 'f' ) &&
		/^ \p{L}/u.test( next ) &&
		run.look.style.fontStyle !== 'normal' &&
		! isWebKit();
	return leans ? next : '';
}

/** Browsers share a ligature's width equally among its letters, which shows where one is. */
function mergeSharedWidths( { text, ruler }: RichJob, word: RichFragment[] ) {
	const { look } = word[ 0 ].run;
	const spacing = pixels( look.style.letterSpacing );
	const sharing = word.filter( ( { box: { width }, content }, index ) => {
		const previous = word[ index - 1 ]?.box.width;
		return (
			Math.abs( width - previous ) < 0.04 &&
			Math.abs( width - spacing - ruler( look, content ).width ) >
				width / 50 &&
			! /\d/.test( content )
		);
	} );
	return merge( word, text, ( _, letter ) => sharing.includes( letter ) );
}

/** Gives each fragment the rest of its word, to be shaped with and not seen. */
function withContext(
	job: RichJob,
	word: RichFragment[],
	before: string,
	after: string
) {
	const cut = mergeSharedWidths( job, word );
	const [ first ] = cut;
	const { end } = cut.at( -1 )!;
	for ( const fragment of cut ) {
		fragment.context = {
			before: before + job.text.slice( first.start, fragment.start ),
			after: job.text.slice( fragment.end, end ) + after,
			lead:
				first.box.width +
				gapBetween( first.box, fragment.box, first.rtl ),
		};
	}
	return cut;
}

/** A canvas cannot be told of font features, so it cannot vouch for a word that has them. */
const suitsCanvas = ( style: CSSStyleDeclaration ) =>
	hasValues( style, {
		'font-feature-settings': 'normal',
		'font-variant': 'normal',
	} ) &&
	[ 'none', 'uppercase', 'capitalize' ].includes( style.textTransform );

function shapeLetters(
	job: RichJob,
	word: RichFragment[],
	cluster: Cluster
): RichFragment[] {
	const { text } = job;
	const { start, run } = word[ 0 ];
	const last = word.at( -1 )!;
	const [ before, joiner ] = joinersAround( job, word );
	const after = afterLeaningF( last ) || joiner;
	if ( before || after ) {
		return withContext( job, word, before, after );
	}
	if ( word.length === 1 ) {
		return word;
	}
	if (
		suitsCanvas( run.look.style ) &&
		! CONTEXTUAL.test( text.slice( start, last.end ) )
	) {
		const clusters = cluster( word.map( ( letter ) => ( { ...letter } ) ) );
		if (
			clusters.length === word.length ||
			clusters.every(
				( { content } ) => content.length <= LONGEST_LIGATURE
			)
		) {
			return clusters;
		}
	}
	return withContext( job, word, '', '' );
}

/** The fragments that draw a stretch of unspaced text with the glyphs that it has on the page. */
export const shape = (
	job: RichJob,
	word: RichFragment[],
	cluster: Cluster
): RichFragment[] =>
	groupNeighbours(
		word,
		( before, after ) =>
			! STANDS_ALONE.test( before.content + after.content )
	).flatMap( ( letters ) => shapeLetters( job, letters, cluster ) );
