import { effects } from '../effects/catalogue';
import { allFeatures } from '../features/all';
import type { AnimationOptions } from '../options/animation';
import { resolveLayers } from '../options/resolve';
import { startsAtRest } from '../triggers/at-rest';
import { createControls, type Controls } from './controls';
import { addPlayers } from './layers';
import { guardContent, page } from './page';
import type { Player } from './types';

/** An element, a selector, or a list of elements. */
export type Targets = Element | string | Iterable< Element >;

function elementsOf( targets: Targets ): HTMLElement[] {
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
	const elements = elementsOf( targets );
	const given = [ animation ]
		.flat()
		.filter( ( options ) => typeof options === 'object' && options );
	const layers = elements[ 0 ] ? resolveLayers( given, effects ) : [];
	const players = addPlayers( [], elements, layers, allFeatures, page );

	const immediate: Player[] = [];
	players.forEach( ( player, index ) => {
		const { trigger, source } = player.layer;
		const isChained =
			/after|with/.test( trigger ) &&
			! source &&
			immediate.includes( players[ index - 1 ] );
		if (
			isChained ||
			( trigger === 'view' && given[ index ].trigger !== 'view' )
		) {
			immediate.push( player );
		}
	} );
	const timed = players.filter(
		( { layer } ) => ! startsAtRest( layer ) && layer.trigger !== 'scroll'
	);
	// The controls drive what plays at once, or else what plays by the clock, or else everything.
	const driven =
		[ immediate, timed ].find( ( list ) => list[ 0 ] ) ?? players;
	const controls = createControls( driven, players, driven === immediate );

	players.forEach( guardContent );
	if ( immediate[ 0 ] ) {
		controls.play();
	}
	for ( const player of players ) {
		if ( ! immediate.includes( player ) ) {
			player.wait( player.subjects );
			player.arm();
		}
	}
	if ( ! players[ 0 ] ) {
		controls.destroy();
	}
	return controls;
}
