import { onAbort } from '../../environment/listen';
import type { Watcher } from '../../timeline/roles/player';

const openOverlaysIn = ( host: Element ) =>
	[ ...host.querySelectorAll( '[aria-modal=true]' ) ].filter(
		( modal ) =>
			modal.checkVisibility?.( { visibilityProperty: true } ) ?? true
	);

/**
 * A transform or a filter traps a fixed descendant, even while it is overridden.
 * So whatever is around an open overlay, such as a Navigation block's menu, is
 * taken out of its animations until that closes. Their clocks run on.
 */
const watch: Watcher = ( player, signal ) => {
	const freed = new Map< KeyframeEffect, Element >();

	function update() {
		freed.forEach( ( target, effect ) => ( effect.target = target ) );
		freed.clear();
		const open = openOverlaysIn( player.host );
		for ( const animation of player.runs.flatMap(
			( run ) => run.tracks.animations
		) ) {
			const effect = animation.effect as KeyframeEffect;
			const { target } = effect;
			if (
				target &&
				open.some( ( modal ) => target.contains( modal ) )
			) {
				freed.set( effect, target );
				effect.target = null;
			}
		}
	}

	player.on( 'draw', update );
	const observer = new MutationObserver( update );
	observer.observe( player.host, {
		subtree: true,
		attributeFilter: [ 'aria-modal', 'class', 'hidden' ],
	} );
	onAbort( signal, () => observer.disconnect() );
};

export const overlay = { watch };
