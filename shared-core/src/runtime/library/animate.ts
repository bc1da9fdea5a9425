import type { SplitTarget } from '../../text/library/options';
import { elementsOf } from '../../text/library/targets';
import { allParts } from '../all-parts';
import type { Controls } from '../controls';
import { atOnceUnlessTold } from './at-once';
import { listOf, resolveCodeLayers } from './code-layers';
import type { Animations } from './options';
import { play } from './play';

/**
 * Animates elements with one layer or several. A layer without a trigger plays
 * at once; a list of elements is staggered as a container's children are.
 */
export function animate(
	targets: SplitTarget,
	animation: Animations = {}
): Controls {
	const given = listOf( animation );
	return play(
		elementsOf( targets ),
		resolveCodeLayers( given ),
		allParts,
		atOnceUnlessTold( given )
	);
}
