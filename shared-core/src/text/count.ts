import { languageOf } from './nodes';
import type { Unit } from './types';
import { findBoundaries } from './typography/boundaries';
import { graphemes } from './typography/words';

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
	const options = { units: [ unit ], delimiter };
	return findBoundaries( text, languageOf( host ), options )[ unit ].size;
}
