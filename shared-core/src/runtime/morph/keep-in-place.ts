import { onAbort } from '../../environment/listen';
import { windowOf } from '../../environment/window';

const kept = new WeakSet< Element >();

/**
 * Puts an added element after another and keeps it there. WordPress's router takes
 * what it finds for its own: it removes it at the next page, and brings back a dead copy on Back.
 */
export function keepAfter(
	anchor: Element,
	added: Element,
	signal: AbortSignal
): void {
	const parent = anchor.parentElement as Element;
	function restore() {
		[ ...parent.children ]
			.filter( ( child ) => child.localName === added.localName )
			.filter( ( child ) => ! kept.has( child ) )
			.forEach( ( copy ) => copy.remove() );
		if ( ! added.parentNode ) {
			anchor.after( added );
		}
	}
	kept.add( added );
	restore();
	const observer = new ( windowOf( anchor ).MutationObserver )( restore );
	observer.observe( parent, { childList: true } );
	onAbort( signal, () => observer.disconnect() );
}
