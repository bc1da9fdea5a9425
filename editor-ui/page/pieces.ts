import { childrenOf } from '../../shared-core/src/engine/children';
import { windowOf } from '../../shared-core/src/environment/window';
import { MAX_PIECES } from '../../shared-core/src/options/limits';
import type { Layer } from '../../shared-core/src/options/resolve';
import {
	findBoundaries,
	graphemes,
	SENTENCE,
	UNITS,
	WORD,
} from '../../shared-core/src/split/segment';
import type { Unit } from '../../shared-core/src/split/types';

function countText(
	element: HTMLElement,
	unit: Unit,
	delimiter?: string
): number {
	const text = element.textContent ?? '';
	if ( unit === 'chars' ) {
		return graphemes( text.replace( /\s/g, '' ) ).length;
	}
	if ( unit === 'lines' ) {
		const { lineHeight, fontSize } =
			windowOf( element ).getComputedStyle( element );
		return Math.round(
			element.offsetHeight /
				( parseFloat( lineHeight ) || parseFloat( fontSize ) * 1.2 )
		);
	}
	const flag = unit === 'words' ? WORD : SENTENCE;
	const marks = findBoundaries(
		text,
		element.ownerDocument.documentElement.lang,
		{ units: [ unit ], delimiter }
	);
	// eslint-disable-next-line no-bitwise -- The marks are flags.
	return marks.filter( ( mark ) => mark & flag ).length;
}

/** About how many pieces a layer moves, and in which unit, without the cost of measuring them. */
export function piecesOf(
	element: HTMLElement | null,
	{ unit, delimiter }: Layer
) {
	if ( ! element || ! unit ) {
		return { unit, count: 1 };
	}
	if ( unit === 'children' ) {
		return { unit, count: childrenOf( element ).length };
	}
	let pieces = { unit, count: 0 };
	for ( const larger of UNITS.slice( UNITS.indexOf( unit ) ) ) {
		pieces = {
			unit: larger,
			count: countText( element, larger, delimiter ),
		};
		if ( pieces.count <= MAX_PIECES ) {
			break;
		}
	}
	return pieces;
}
