/*
 * Asking the browser where a letter is costs more than drawing it. But a letter
 * is as wide wherever the same one follows it, and a few hundred such pairs
 * make up a text. So each pair is read once, and each word's own box checks the sum.
 */
import { box } from './box';
import { locateEach, place } from './fragments';
import { keepLigatures } from './ligatures';
import { CHAR, type Job, type Run } from './model';
import { signature, styleOf } from './styles';

/** The width of a letter, kerning included, by its code and that of the next. */
type Widths = Map< number, number >;

/** Browsers round each edge of a box outwards, by up to about this many pixels. */
const ROUNDING = 1 / 64;

/** By look. They are kept for one task, since a font may arrive after it. */
const learned = new Map< string, Widths >();

function widthsFor( look: string ): Widths {
	if ( ! learned.size ) {
		queueMicrotask( () => learned.clear() );
	}
	const widths = learned.get( look ) ?? new Map();
	learned.set( look, widths );
	return widths;
}

const pairAt = ( text: string, at: number ) =>
	text.charCodeAt( at ) * 0x10000 +
	( at + 1 < text.length ? text.charCodeAt( at + 1 ) : 32 );

/** Places the letters of a word, if all its pairs are known and add up to its width. */
function recall(
	job: Job,
	run: Run,
	start: number,
	word: string,
	widths: Widths
): boolean {
	const known: number[] = [];
	let sum = 0;
	for ( let i = 0; i < word.length; i++ ) {
		const width = widths.get( pairAt( run.text, start - run.start + i ) );
		if ( ! width ) {
			return false;
		}
		sum += known[ i ] = width;
	}
	const boxes = job.boxesAt( run, start, start + word.length );
	if ( boxes.length !== 1 ) {
		return false;
	}
	const { x, y, width, height } = boxes[ 0 ];
	const excess = ( sum - width ) / word.length;
	if ( Math.abs( excess ) > 2 * ROUNDING ) {
		return false;
	}
	place( job, run, start, word[ 0 ], box( x, y, known[ 0 ], height ) );
	for ( let i = 1, pen = x; i < word.length; i++ ) {
		pen += known[ i - 1 ] - excess;
		const left = Math.round( pen / ROUNDING ) * ROUNDING;
		job.fragments.push( {
			run,
			start: start + i,
			end: start + i + 1,
			content: word[ i ],
			box: box( left, y, known[ i ], height ),
			css: run.look.css,
			begins: CHAR,
		} );
	}
	return true;
}

/** Reads a word letter by letter, and notes its pairs unless it has a ligature. */
function learn(
	job: Job,
	run: Run,
	start: number,
	word: string,
	widths: Widths
) {
	const first = job.fragments.length;
	locateEach( job, run, start, word );
	const alone = { ...job, fragments: job.fragments.splice( first ) };
	keepLigatures( alone );
	for ( const letter of alone.fragments ) {
		job.fragments.push( letter );
		if ( alone.fragments.length === word.length ) {
			widths.set(
				pairAt( run.text, letter.start - run.start ),
				letter.box.width
			);
		}
	}
}

/** Finds each letter of plain text, with ligatures kept whole. */
export function locateByPairs( job: Job ) {
	const font = signature( styleOf( job.host ) );
	for ( const run of job.runs ) {
		const widths = widthsFor( font + run.look.css );
		let start = run.start;
		for ( const word of run.text.split( /\s/ ) ) {
			if ( word && ! recall( job, run, start, word, widths ) ) {
				learn( job, run, start, word, widths );
			}
			start += word.length + 1;
		}
	}
}
