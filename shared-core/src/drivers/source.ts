import { onAbort } from '../environment/listen';
import { windowOf } from '../environment/window';
import type { Rendered } from '../schema/resolve';
import type { Driven } from '../timeline/roles/driver';

const idOf = ( element: HTMLElement ) =>
	( JSON.parse( element.dataset.letterplay as string ) as Rendered ).id;

const precedes = ( element: Element, other: Element ) =>
	// eslint-disable-next-line no-bitwise -- The DOM answers in flags.
	element.compareDocumentPosition( other ) &
	other.DOCUMENT_POSITION_FOLLOWING;

export const namedWithin = ( page: Document, id: string ): HTMLElement[] =>
	[
		...page.querySelectorAll< HTMLElement >(
			`[data-letterplay*="${ id }"]`
		),
	].filter( ( element ) => idOf( element ) === id );

/** A duplicated block keeps its id, so the nearest one before the host wins. */
export const nearestBefore = (
	host: HTMLElement,
	named: HTMLElement[]
): HTMLElement | undefined =>
	named.findLast( ( element ) => precedes( element, host ) ) ?? named[ 0 ];

/** The element of that id. */
export function findSource(
	host: HTMLElement,
	id: string
): HTMLElement | undefined {
	const page = host.ownerDocument;
	return (
		nearestBefore( host, namedWithin( page, id ) ) ??
		page.getElementById( id ) ??
		undefined
	);
}

/** Calls back if an element leaves the page while something is still waiting for it. */
export function whenGone(
	element: Element,
	{ pending }: Driven,
	onGone: () => void,
	signal: AbortSignal
): void {
	const observer = new ( windowOf( element ).MutationObserver )( () => {
		if ( pending.size === 0 ) {
			observer.disconnect();
		} else if ( ! element.isConnected ) {
			observer.disconnect();
			onGone();
		}
	} );
	observer.observe( element.ownerDocument, {
		subtree: true,
		childList: true,
	} );
	onAbort( signal, () => observer.disconnect() );
}
