import { effects } from '../effects/catalogue';
import type { AnimationOptions } from '../options/animation';
import { resolveLayers } from '../options/resolve';
import type { Controls } from './controls';
import { play } from './play';

/** An element, a selector, or a list of elements. */
export type Targets = Element | string | Iterable< Element >;

export function elementsOf( targets: Targets ): HTMLElement[] {
	if ( typeof targets === 'string' ) {
		return [ ...document.querySelectorAll< HTMLElement >( targets ) ];
	}
	return (
		'nodeType' in targets ? [ targets ] : [ ...targets ]
	) as HTMLElement[];
}

/**
 * Animates elements with one layer or several. A layer without a trigger plays
 * at once; a list of elements is staggered as a container's children are.
 */
export function animate(
	targets: Targets,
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
