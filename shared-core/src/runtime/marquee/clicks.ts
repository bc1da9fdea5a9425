import type { Band } from './band';

/** Listeners are not copied, so a click on a copy is made again on its original. */
export function forwardClicks(
	element: HTMLElement,
	{ originals }: Band,
	signal: AbortSignal
): void {
	const originalUnder = ( event: Event ) =>
		event
			.composedPath()
			.map( ( node ) => originals.get( node as Node ) )
			.find( Boolean );

	function forward( event: MouseEvent ) {
		const original = originalUnder( event );
		// Only a real click can open a link in a new tab.
		const isModified =
			event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
		if ( original && ! isModified ) {
			event.preventDefault();
			event.stopPropagation();
			original.closest< HTMLElement >( 'input,select,textarea' )?.focus();
			original.dispatchEvent( new MouseEvent( 'click', event ) );
		}
	}
	// Focus must not go to what screen readers cannot see.
	const keepFocusOut = ( event: Event ) =>
		originalUnder( event ) && event.preventDefault();

	element.addEventListener( 'click', forward, { capture: true, signal } );
	element.addEventListener( 'mousedown', keepFocusOut, { signal } );
}
