/** What holds for anything that travels from one page to the next. */
import type { Rendered } from '../schema/resolve';

/** Marks an element whose letters are in the air. */
export const FLYING = 'data-letterplay-flying';

export const all = < E extends HTMLElement >( selector: string ): E[] => [
	...document.querySelectorAll< E >( selector ),
];

/** Text that is only for screen readers is clipped to one pixel, and does not count. */
export function isOnScreen( element: Element ): boolean {
	const { top, right, bottom, left, width } = element.getBoundingClientRect();
	return (
		width > 1 &&
		bottom > 0 &&
		top < innerHeight &&
		right > 0 &&
		left < innerWidth
	);
}

/** Its journey is its entrance, so it must not wait, unseen, for one of its own or a container's. */
export function skipEntrances( element: Element | null ): void {
	const host = element?.closest< HTMLElement >( '[data-letterplay]' );
	if ( ! host ) {
		return;
	}
	const rendered: Rendered = JSON.parse( host.dataset.letterplay as string );
	const layers = rendered.layers.filter(
		( { form, trigger } ) =>
			form !== 'entrance' || ( trigger !== 'view' && trigger !== 'load' )
	);
	if ( layers.length < rendered.layers.length ) {
		host.dataset.letterplay = JSON.stringify( { ...rendered, layers } );
		host.classList.remove( 'letterplay-wait' );
	}
	skipEntrances( host.parentElement );
}
