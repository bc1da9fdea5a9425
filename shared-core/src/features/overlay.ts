import type { Feature } from '../runtime/types';

/**
 * A transform or a filter traps a fixed descendant, even while it is overridden.
 * So whatever is around an open overlay, such as a Navigation block's menu, is
 * taken out of its animations until that closes. Their clocks run on.
 */
export const overlay: Feature = ( player ) => {
	const { host, runs, build } = player;
	const freed = new Map< KeyframeEffect, Element >();
	const update = () => {
		freed.forEach( ( target, effect ) => ( effect.target = target ) );
		freed.clear();
		const open = [ ...host.querySelectorAll( '[aria-modal=true]' ) ].filter(
			( modal ) =>
				modal.checkVisibility?.( { visibilityProperty: true } ) ?? true
		);
		for ( const { animations } of runs ) {
			for ( const animation of animations ) {
				const effect = animation.effect as KeyframeEffect;
				const { target } = effect;
				if ( open.some( ( modal ) => target?.contains( modal ) ) ) {
					freed.set( effect, target as Element );
					effect.target = null;
				}
			}
		}
	};
	player.build = ( subjects ) => {
		const run = build( subjects );
		update();
		return run;
	};
	const observer = new MutationObserver( update );
	observer.observe( host, {
		subtree: true,
		attributeFilter: [ 'aria-modal', 'class', 'hidden' ],
	} );
	player.stops.push( () => observer.disconnect() );
};
