import { backdropColor } from '../../environment/backdrop-color';
import { onAbort } from '../../environment/listen';
import { pin } from '../../environment/pin';
import { windowOf } from '../../environment/window';

const styleOf = ( element: Element ) =>
	windowOf( element ).getComputedStyle( element );

/** A box sticks only within its parent, so a wrapper with nothing else in it, such as a template part, must do the sticking. */
export function outerBoxOf( element: HTMLElement ): HTMLElement {
	const { parentElement: parent } = element;
	const isWrapped =
		parent?.children.length === 1 &&
		parent.offsetHeight < 2 * element.offsetHeight &&
		parent !== element.ownerDocument.body;
	return isWrapped ? outerBoxOf( parent ) : element;
}

/** Whether a box has yet to reach the place where it sticks. */
export function isOnItsWay( box: HTMLElement, scroller: Element ): boolean {
	const { position, top } = styleOf( box );
	const isPage = scroller === box.ownerDocument.scrollingElement;
	const edge = isPage
		? 0
		: scroller.getBoundingClientRect().top + scroller.clientTop;
	return (
		position === 'sticky' &&
		box.getBoundingClientRect().top - edge > parseFloat( top ) + 1
	);
}

/** Keeps a box at the top of the screen, unless the theme places it. Says whether it had to. */
export function stick(
	host: HTMLElement,
	box: HTMLElement,
	signal: AbortSignal
): boolean {
	const isPlaced = ( element: Element ) =>
		! [ 'static', 'relative' ].includes( styleOf( element ).position );
	if ( isPlaced( box ) ) {
		return false;
	}
	const pins = [
		// The wrapper stays when the header leaves, and must not catch clicks.
		pin( box, {
			position: 'sticky',
			top: 'var(--letterplay-sticky-top,0px)',
			zIndex: 10,
			pointerEvents: 'none',
		} ),
		pin( host, { pointerEvents: 'auto' } ),
	];
	onAbort( signal, () => pins.forEach( ( each ) => each.cancel() ) );
	return true;
}

/** A header that was not made to stick may have no background, so it gets one while the page is under it. */
export function backWhenScrolled(
	host: HTMLElement,
	signal: AbortSignal
): ( isScrolled: boolean ) => void {
	let backing: Animation | undefined;
	onAbort( signal, () => backing?.cancel() );
	return ( isScrolled ) => {
		if ( isScrolled ) {
			backing ??= pin( host, { backgroundColor: backdropColor( host ) } );
		} else {
			backing?.cancel();
			backing = undefined;
		}
	};
}
