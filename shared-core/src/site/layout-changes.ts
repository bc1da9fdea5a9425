import { mayMove } from '../environment/stillness';
import { enter, exit, glide, resize } from './layout-moves';
import { HOLDERS, placesIn, type Places } from './places';

/** The items that are in `these` and not in `those`, but for any inside another. */
function outermost( these: Places, those: Places ): HTMLElement[] {
	const isOnlyHere = ( item: HTMLElement ) =>
		these.has( item ) && ! those.has( item );
	const isInside = ( item: HTMLElement | null ): boolean =>
		!! item && ( isOnlyHere( item ) || isInside( item.parentElement ) );
	return [ ...these.keys() ].filter(
		( item ) => isOnlyHere( item ) && ! isInside( item.parentElement )
	);
}

/** Whether a change was to the container's items, as against something within one. */
function concernsItems(
	container: HTMLElement,
	{ type, target, removedNodes }: MutationRecord
): boolean {
	const holdsItems = ( node: Node | null ) =>
		node === container || ( node as Element | null )?.matches?.( HOLDERS );
	const isGhostLeaving = ( removedNodes[ 0 ] as HTMLElement | undefined )
		?.inert;
	const isItemRestyled =
		type === 'attributes' && holdsItems( target.parentNode );
	return ! isGhostLeaving && !! ( holdsItems( target ) || isItemRestyled );
}

/** Makes what is added to a container, taken from it or moved in it enter, exit and glide. */
export function animateLayoutChanges( container: HTMLElement ): () => void {
	let places: Places = new Map();
	let height = 0;
	let isShown = false;
	let resizing: Animation | undefined;

	// An image or a font that loads moves things too, and that is not to be animated later.
	const sizes = new ResizeObserver( measure );
	function measure() {
		const before = places;
		places = placesIn( container );
		height = container.offsetHeight;
		isShown = container.getClientRects().length > 0;
		for ( const item of before.keys() ) {
			if ( ! places.has( item ) ) {
				sizes.unobserve( item );
			}
		}
		for ( const item of places.keys() ) {
			if ( ! before.has( item ) ) {
				sizes.observe( item );
			}
		}
	}

	function change() {
		const before = places;
		const from = height;
		const wasShown = isShown;
		resizing?.cancel();
		measure();
		// A container that was itself out of sight has not changed.
		if ( ! mayMove( container ) || ! ( wasShown && isShown ) ) {
			return;
		}
		places.forEach( ( { parent, x, y }, item ) => {
			const old = before.get( item );
			if ( old?.parent === parent ) {
				glide( item, old.x - x, old.y - y );
			}
		} );
		outermost( places, before ).forEach( enter );
		outermost( before, places ).forEach( ( item ) =>
			exit( item, before.get( item )! )
		);
		if ( from !== height ) {
			resizing = resize( container, from, height );
		}
	}

	const changes = new MutationObserver( ( records ) => {
		if (
			records.some( ( record ) => concernsItems( container, record ) )
		) {
			change();
			changes.takeRecords();
		}
	} );
	changes.observe( container, {
		subtree: true,
		childList: true,
		attributeFilter: [ 'open', 'hidden', 'class', 'style' ],
	} );
	sizes.observe( container );
	measure();
	return () => {
		changes.disconnect();
		sizes.disconnect();
		resizing?.cancel();
	};
}
