import { effects } from '../effects/catalogue';
import type { AnimationOptions } from '../schema/animation';
import { resolveLayers } from '../schema/resolve';
import type { SplitTarget } from '../text/library/options';
import { elementsOf } from '../text/library/targets';
import type { Controls } from './controls';
import { play } from './play';

/**
 * Animates elements with one layer or several. A layer without a trigger plays
 * at once; a list of elements is staggered as a container's children are.
 */
export function animate(
	targets: SplitTarget,
	animation: AnimationOptions | AnimationOptions[] = {}
): Controls {
	const given = [ animation ]
		.flat()
		.filter( ( options ) => typeof options === 'object' && options );
	return play( elementsOf( targets ), resolveLayers( given, effects ), {
		isImmediate: ( { trigger }, index ) =>
			trigger === 'view' && given[ index ].trigger !== 'view',
	} );
}
