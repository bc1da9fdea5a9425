import { isWebKit } from '../engines';
import type { Run } from '../model';
import type { CutOptions, Unit } from '../types';
import type { Boundaries, RichJob } from './model';
import { segmentsOf } from './segments';
import { graphemes, unspacedWordStarts } from './words';

/** A no-break space is not among them, and so keeps its neighbours in one word. */
const BREAKING_SPACES = /[^\S\xa0\u202f]+/g;

function offsetsAfter( text: string, pattern: string | RegExp ): number[] {
	const expression =
		typeof pattern === 'string'
			? RegExp( pattern.replace( /\W/g, '\\$&' ), 'g' )
			: pattern;
	return [ ...text.matchAll( expression ) ].map(
		( { 0: found, index } ) => index + found.length
	);
}

/** Where words, hard lines and sentences begin in a text. */
export function findBoundaries(
	text: string,
	lang: string,
	{ units, delimiter, startsOf = {} }: CutOptions
): Boundaries {
	const startsAt = ( offsets: number[] ) =>
		new Set( [ 0, ...offsets ].filter( ( at ) => at < text.length ) );
	const lines = offsetsAfter( text, '\n' );
	const words = () =>
		delimiter
			? offsetsAfter( text, delimiter )
			: [
					...offsetsAfter( text, BREAKING_SPACES ),
					...unspacedWordStarts( text, lang ),
				];
	const sentences = () =>
		units.includes( 'sentences' )
			? segmentsOf( text, 'sentence', lang ).map( ( { index } ) => index )
			: [];
	return {
		chars:
			startsOf.chars &&
			startsAt( [ ...startsOf.chars( text ), ...lines ] ),
		words: startsAt( [
			...( startsOf.words?.( text ) ?? words() ),
			...lines,
		] ),
		lines: startsAt( lines ),
		sentences: startsAt( startsOf.sentences?.( text ) ?? sentences() ),
	};
}

/** Makes spaces of the line feeds that the browser does not break at. */
export function collapseLineFeeds( job: RichJob ) {
	let text = '';
	for ( const run of job.runs ) {
		if (
			/[\t\n]/.test( run.text ) &&
			[ 'normal', 'nowrap' ].includes( run.look.style.whiteSpace )
		) {
			run.text = run.text.replace( /[\t\n]/g, ' ' );
		}
		text += job.text.slice( text.length, run.start ) + run.text;
	}
	job.text = text + job.text.slice( text.length );
}

/** Has runs read letter by letter where a unit begins with no space before it. */
export function readCloselyAt(
	{ runs }: RichJob,
	{ words, sentences }: Boundaries
) {
	for ( const run of runs ) {
		const beginsUnspaced = [ ...run.text.matchAll( /\S(?=\S)/g ) ].some(
			( { index } ) => {
				const next = run.start + index + 1;
				return words.has( next ) || sentences.has( next );
			}
		);
		if ( beginsUnspaced ) {
			run.look = { ...run.look, fine: true };
		}
	}
}

/** WebKit on Linux carries the rise of vowel marks and of Nastaliq on from word to word, so only a whole line sits as on the page. */
const driftsAlongLine = ( { text, look }: Run ) =>
	isWebKit() &&
	navigator.userAgent.includes( 'Linux' ) &&
	( /[\u064b-\u0652]/.test( text ) ||
		look.style.fontFamily.includes( 'Nastaliq' ) );

/** The smallest unit that can be drawn truly, and does not make too many pieces. */
export function smallestUnit(
	{ text, runs, options: { maxPieces = Infinity } }: RichJob,
	{ words }: Boundaries
): Unit {
	if ( runs.some( driftsAlongLine ) ) {
		return 'lines';
	}
	if (
		text.length <= maxPieces ||
		graphemes( text.replace( /\s/g, '' ) ).length <= maxPieces
	) {
		return 'chars';
	}
	return words.size <= maxPieces ? 'words' : 'lines';
}
