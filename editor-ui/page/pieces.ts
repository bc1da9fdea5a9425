import { childrenOf } from '../../shared-core/src/targets/children';
import { picturesIn } from '../../shared-core/src/targets/pictures';
import { windowOf } from '../../shared-core/src/environment/window';
import { MAX_PIECES } from '../../shared-core/src/schema/limits';
import type { Layer } from '../../shared-core/src/schema/resolve';
import { countPieces } from '../../shared-core/src/text/count';

function countLines( element: HTMLElement ): number {
	const { lineHeight, fontSize } =
		windowOf( element ).getComputedStyle( element );
	return Math.round(
		element.offsetHeight /
			( parseFloat( lineHeight ) || parseFloat( fontSize ) * 1.2 )
	);
}

/** About how many pieces a layer moves, and in which unit, without the cost of measuring them. */
export function piecesOf(
	element: HTMLElement | null,
	{ unit, delimiter }: Pick< Layer, 'unit' | 'delimiter' >
): { unit: Layer[ 'unit' ]; count: number } {
	if ( ! element || ! unit ) {
		return { unit, count: 1 };
	}
	if ( unit === 'children' ) {
		return { unit, count: childrenOf( element ).length };
	}
	if ( unit === 'media' ) {
		return { unit, count: picturesIn( element ).length || 1 };
	}
	if ( unit === 'lines' ) {
		return { unit, count: countLines( element ) };
	}
	const count = countPieces( element, unit, delimiter );
	return count > MAX_PIECES && unit !== 'sentences'
		? piecesOf( element, {
				unit: unit === 'chars' ? 'words' : 'lines',
				delimiter,
			} )
		: { unit, count };
}
