/* eslint-disable no-bitwise -- Units are flags. */
import { CHAR, LINE, SENTENCE, WORD, type Job } from '../model';
import type { RichJob } from './model';
import { graphemes, markUnspacedWords, segmenter } from './words';

/** At each offset of the text, the units that begin there. */
export function findBoundaries(
	source: Pick< Job, 'host' | 'text' | 'options' >
): Uint8Array {
	const { host, text, options } = source;
	const marks = new Uint8Array( text.length + 1 );
	const markAfter = ( pattern: string | RegExp, flags: number ) =>
		text.replaceAll( pattern, ( found, ...rest ) => {
			// The offset comes after however many groups the pattern has.
			marks[
				( rest.find(
					( value ) => typeof value === 'number'
				) as number ) + found.length
			] |= flags;
			return '';
		} );
	marks[ 0 ] = CHAR | WORD | LINE | SENTENCE;
	// A no-break space keeps its neighbours in one word.
	markAfter( options.delimiter || /[^\S\xa0\u202f]+/g, WORD );
	markAfter( '\n', WORD | LINE );
	if ( ! options.delimiter ) {
		markUnspacedWords( host, text, marks );
	}
	if ( options.units.includes( 'sentences' ) ) {
		for ( const { index } of segmenter( host, 'sentence' ).segment(
			text
		) ) {
			marks[ index ] |= SENTENCE;
		}
	}
	return marks;
}

/** Makes spaces of the line feeds that the browser does not break at. */
export function collapseLineFeeds( job: RichJob ) {
	let text = '';
	for ( const run of job.runs ) {
		if (
			/[\t\n]/.test( run.text ) &&
			/^no/.test( run.look.style.whiteSpace )
		) {
			run.text = run.text.replace( /[\t\n]/g, ' ' );
		}
		text += job.text.slice( text.length, run.start ) + run.text;
	}
	job.text = text + job.text.slice( text.length );
}

/** Has runs read letter by letter where a unit begins with no space before it. */
export function readCloselyAt( { runs }: RichJob, marks: Uint8Array ) {
	for ( const run of runs ) {
		const { text, start } = run;
		if (
			marks
				.subarray( start + 1, start + text.length )
				.some(
					( mark, i ) =>
						mark && /\S\S/.test( text[ i ] + text[ i + 1 ] )
				)
		) {
			run.look = { ...run.look, fine: true };
		}
	}
}

/** The flag of the smallest unit that does not make too many pieces. */
export function smallestUnit(
	{ text, options: { maxPieces = Infinity } }: RichJob,
	marks: Uint8Array
): number {
	if (
		text.length <= maxPieces ||
		graphemes( text.replace( /\s/g, '' ) ).length <= maxPieces
	) {
		return CHAR;
	}
	return marks.filter( ( mark ) => mark & WORD ).length <= maxPieces
		? WORD
		: LINE;
}
