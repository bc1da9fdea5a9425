import { childrenOf } from '../targets/children';
import { release } from '../runtime/hold';
import type { Player } from '../runtime/types';
import { showIfRushed } from './rush';
import { watchView } from './view';

/** The `view` and `load` triggers. */
export function armBasicTrigger( player: Player ): void {
	const { host, layer, pending } = player;
	const start = ( batch: HTMLElement[] ) => {
		if ( layer.form === 'entrance' ) {
			// A page that opens at an anchor fires no event for it.
			if ( host.matches( ':target,:has(:target)' ) ) {
				player.settle();
			}
			showIfRushed( () => player.settle( batch ) );
		}
		const due = batch.filter( ( subject ) => pending.has( subject ) );
		if ( due[ 0 ] ) {
			player.start( due );
		}
	};
	watchView( player, [ ...pending ], start );

	// Paging and "load more" change a list's items and keep the list.
	const list =
		layer.unit === 'children' &&
		! layer.limit &&
		player.subjects[ 0 ]?.parentElement;
	if ( list ) {
		const observer = new MutationObserver( () => {
			const before = player.subjects;
			player.subjects = childrenOf( list );
			const added = player.subjects.filter(
				( child ) => ! before.includes( child )
			);
			before.forEach(
				( child ) =>
					child.isConnected ||
					( pending.delete( child ) && release( child ) )
			);
			if ( added[ 0 ] ) {
				player.wait( added );
				watchView( player, added, start );
			}
		} );
		observer.observe( list, { childList: true } );
		player.stops.push( () => observer.disconnect() );
	}
}
