import { childrenOf } from '../engine/children';
import { release } from '../engine/hold';
import type { Player } from '../engine/types';
import { windowOf } from '../environment/window';
import { watchView } from './view';

/** The `view` and `load` triggers. */
export function armBasicTrigger( player: Player ): void {
	const { host, layer, pending } = player;
	const view = windowOf( host );
	const start = ( batch: HTMLElement[] ) => {
		const due = batch.filter( ( subject ) => pending.has( subject ) );
		// A page that opens at an anchor fires no event for it.
		if (
			layer.form === 'entrance' &&
			host.matches( ':target,:has(:target)' )
		) {
			player.settle();
		} else if ( due[ 0 ] ) {
			player.start( due );
		}
	};
	const watch = ( subjects: HTMLElement[] ) => {
		if ( layer.trigger === 'load' ) {
			// One painted frame first, which is when a hero counts as loaded.
			view.requestAnimationFrame( () =>
				view.requestAnimationFrame( () => start( subjects ) )
			);
		} else {
			watchView( player, subjects, start );
		}
	};
	watch( [ ...pending ] );

	// Paging and "load more" change a list's items and keep the list.
	const list =
		layer.unit === 'children' &&
		! layer.limit &&
		player.subjects[ 0 ]?.parentElement;
	if ( list ) {
		const observer = new view.MutationObserver( () => {
			const before = player.subjects;
			player.subjects = childrenOf( list );
			const added = player.subjects.filter(
				( child ) => ! before.includes( child )
			);
			for ( const child of before ) {
				if ( ! child.isConnected && pending.delete( child ) ) {
					release( child );
				}
			}
			if ( added[ 0 ] ) {
				player.wait( added );
				watch( added );
			}
		} );
		observer.observe( list, { childList: true } );
		player.stops.push( () => observer.disconnect() );
	}
}
