/*
 * Asking the browser where a letter is costs more than drawing it. But a letter
 * is as wide wherever the same one follows it, and a few hundred such pairs
 * make up a text. So each pair is read once, and each word's own box checks the sum.
 */
import { box } from './box';
import { locateEach, place } from './fragments';
import { keepLigatures } from './ligatures';
import type { Fragment, Job, Ruler, Run } from './model';
import { TYPE, difference, pixels, styleOf } from './styles';

/** What has been read of text in one look. */
interface Memory {
	/** The width of a letter, kerning included, by its code and that of the next. */
	widths: Map< number, number >;
	/** Words that have no ligature. */
	separable: Set< string >;
}

/** Browsers round each edge of a box outwards, by up to about this many pixels. */
const ROUNDING = 1 / 64;

/** What else changes the widths of a host's letters. */
const FINE_TYPE = [
	'font-kerning',
	'font-optical-sizing',
	'font-size-adjust',
	'text-rendering',
];

/** By look. They are kept for one task, since a font may arrive after it. */
const memories = new Map< string, Memory >();

function memoryFor( look: string ): Memory {
	if ( memories.size === 0 ) {
		queueMicrotask( () => memories.clear() );
	}
	const memory = memories.get( look ) ?? {
		widths: new Map(),
		separable: new Set(),
	};
	memories.set( look, memory );
	return memory;
}

/** One number for a letter and the next, which is quicker to look up than their text. The end counts as a space. */
const pairAt = ( text: string, at: number ) =>
	text.charCodeAt( at ) * 0x10000 + ( text[ at + 1 ] ?? ' ' ).charCodeAt( 0 );

/** Places the letters of a word, if all its pairs are known and add up to its width. */
function recall(
	job: Job,
	run: Run,
	start: number,
	word: string,
	widths: Memory[ 'widths' ]
): boolean {
	const known: number[] = [];
	let sum = 0;
	for ( let i = 0; i < word.length; i++ ) {
		const width = widths.get( pairAt( run.text, start - run.start + i ) );
		if ( ! width ) {
			return false;
		}
		known.push( width );
		sum += width;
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
			begins: { chars: true },
		} );
	}
	return true;
}

/** A ligature as wide as its letters shows only in that the browser shares its width equally among them. */
const sharesWidth = ( letters: Fragment[], ruler: Ruler ) =>
	letters.some(
		( { box: { width }, run: { look }, content }, index ) =>
			Math.abs( width - letters[ index + 1 ]?.box.width ) <=
				2 * ROUNDING &&
			Math.abs(
				width -
					pixels( look.style.letterSpacing ) -
					ruler( look, content ).width
			) >
				3 * ROUNDING
	);

/** Places the letters of a word, and remembers what they show about the font. */
function locateWord(
	job: Job,
	run: Run,
	start: number,
	word: string,
	{ widths, separable }: Memory
) {
	const first = job.fragments.length;
	const recalled = recall( job, run, start, word, widths );
	if ( recalled && separable.has( word ) ) {
		return;
	}
	if ( ! recalled ) {
		locateEach( job, run, start, word );
	}
	const alone = { ...job, fragments: job.fragments.splice( first ) };
	keepLigatures( alone );
	const letters = alone.fragments;
	letters.forEach( ( letter ) => job.fragments.push( letter ) );
	if ( letters.length === word.length ) {
		separable.add( word );
		if ( ! recalled && ! sharesWidth( letters, job.ruler ) ) {
			for ( const letter of letters ) {
				widths.set(
					pairAt( run.text, letter.start - run.start ),
					letter.box.width
				);
			}
		}
	}
}

/** Finds each letter of plain text, with ligatures kept whole. */
export function locateByPairs( job: Job ) {
	const style = styleOf( job.host );
	const font = difference( TYPE, style ) + difference( FINE_TYPE, style );
	for ( const run of job.runs ) {
		const memory = memoryFor( font + run.look.css );
		let start = run.start;
		for ( const word of run.text.split( /\s/ ) ) {
			if ( word ) {
				locateWord( job, run, start, word, memory );
			}
			start += word.length + 1;
		}
	}
}
