import type { Rendered } from '../schema/resolve';
import { nearestBefore, namedWithin } from './source';

/** The element of that id that is closest in the tree, so that each copy of a card has its own. */
export function findRelative(
	host: HTMLElement,
	id: string
): HTMLElement | undefined {
	const named = namedWithin( host.ownerDocument, id );
	for ( let box: Element | null = host; box; box = box.parentElement ) {
		const inside = named.filter( ( element ) => box?.contains( element ) );
		if ( inside.length > 0 ) {
			return inside[ 0 ] === box
				? inside[ 0 ]
				: nearestBefore( host, inside );
		}
	}
	return host.ownerDocument.getElementById( id ) ?? undefined;
}

/** Whether each of its items is a card: it is a list, or its children answer a gesture one by one. */
function holdsCards( element: HTMLElement ): boolean {
	const { layers = [] }: Partial< Rendered > = JSON.parse(
		element.dataset.letterplay ?? '{}'
	);
	return (
		element.matches( 'ul,ol' ) ||
		layers.some(
			( { unit, needs } ) =>
				unit === 'children' && needs.includes( 'gesture' )
		)
	);
}

/** The item that holds the host. As with the `children` unit, a lone wrapper is looked through. */
function itemAround(
	host: HTMLElement,
	list: Element
): HTMLElement | undefined {
	const items = [ ...list.children ] as HTMLElement[];
	const item = items.find( ( child ) => child.contains( host ) );
	const isWrapper =
		item &&
		items.length === 1 &&
		item.children.length > 1 &&
		! item.matches( 'li' );
	return isWrapper ? itemAround( host, item ) : item;
}

/** The element on which the visitor acts for a layer with this `source`. */
export function findCard(
	host: HTMLElement,
	id: string
): HTMLElement | undefined {
	const source = findRelative( host, id );
	const item = source && holdsCards( source ) && itemAround( host, source );
	return item || source;
}
