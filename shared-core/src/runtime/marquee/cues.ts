import { listen } from '../../environment/listen';
import { windowOf } from '../../environment/window';
import type { MarqueeSettings } from '../../schema/marquee';

export interface Pointer {
	isOver: boolean;
}

/** Resolves once hovering or scrolling may change a band's speed, and keeps note of the pointer from the start. */
export const whenPaced = (
	element: HTMLElement,
	{ scrollSpeed, scrollDirection }: MarqueeSettings,
	signal: AbortSignal
): Promise< Pointer > =>
	new Promise( ( resolve ) => {
		const pointer = { isOver: false };
		const onHover = ( { type }: Event ) => {
			pointer.isOver = type === 'pointerenter';
			resolve( pointer );
		};
		listen( element, [ 'pointerenter', 'pointerleave' ], onHover, signal );
		if ( scrollSpeed || scrollDirection ) {
			resolve( pointer );
		}
	} );

/** Resolves once the pointer is on a band, or the keyboard, an anchor or a search is in use anywhere on the page. */
export const whenSought = (
	element: HTMLElement,
	signal: AbortSignal
): Promise< unknown > =>
	new Promise( ( resolve ) => {
		const view = windowOf( element );
		const page = view.document;
		listen( page, [ 'focusin', 'selectionchange' ], resolve, signal );
		listen( view, 'hashchange', resolve, signal );
		listen( element, [ 'pointerenter', 'scroll' ], resolve, signal );
		if ( view.location.hash || page.activeElement !== page.body ) {
			resolve( true );
		}
	} );
