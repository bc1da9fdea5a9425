import { markBoundaries } from './boundaries';
import { SENTENCE, WORD } from './model';
import type { Unit } from './types';
import { graphemes, markUnspacedWords } from './typography/words';

/** About how many pieces an element's text makes, without the cost of measuring it. */
export function countPieces(
	host: HTMLElement,
	unit: Exclude< Unit, 'lines' >,
	delimiter?: string
): number {
	const text = host.textContent.trim();
	if ( unit === 'chars' ) {
		return graphemes( text.replace( /\s/g, '' ) ).length;
	}
	const flag = unit === 'words' ? WORD : SENTENCE;
	const source = { host, text, marks: [ flag ], options: { units: [ unit ], delimiter } };
	markBoundaries( source );
	markUnspacedWords( source );
	return source.marks.slice( 0, text.length ).filter( ( mark ) => mark & flag ).length;
}
