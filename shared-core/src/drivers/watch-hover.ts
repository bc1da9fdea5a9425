import { listen, onAbort } from '../environment/listen';
import { windowOf } from '../environment/window';

/** An element's box, measured from the page's corner. */
function placeOf( element: Element ): DOMRect {
	const { scrollX, scrollY } = windowOf( element );
	const place = element.getBoundingClientRect();
	place.x += scrollX;
	place.y += scrollY;
	return place;
}

function isMouseOver( place: DOMRect, event: PointerEvent ): boolean {
	const { pointerType, relatedTarget, type, pageX, pageY } = event;
	const hasLeftWindow = ! relatedTarget && type !== 'pointermove';
	return (
		pointerType === 'mouse' &&
		! hasLeftWindow &&
		pageX > place.left &&
		pageX < place.right &&
		pageY > place.top &&
		pageY < place.bottom
	);
}

/**
 * Says when a pointer comes and goes. An element that moves out from under the
 * mouse stays hovered while the mouse is over its place at rest, or it would jitter.
 */
export function watchHover(
	element: HTMLElement,
	isDisplaced: () => boolean,
	onChange: ( isOver: boolean ) => void,
	signal: AbortSignal
): void {
	let place: DOMRect | undefined;
	let following: AbortController | undefined;
	const stopFollowing = () => {
		following?.abort();
		following = undefined;
	};
	const enter = () => {
		if ( ! isDisplaced() ) {
			place = placeOf( element );
		}
		stopFollowing();
		onChange( true );
	};
	const leave = ( event: PointerEvent ) => {
		if ( ! place || ! isMouseOver( place, event ) ) {
			stopFollowing();
			onChange( false );
		} else if ( ! following ) {
			following = new AbortController();
			listen(
				windowOf( element ),
				[ 'pointermove', 'pointerout' ],
				leave,
				following.signal
			);
		}
	};

	// A finger enters as it lands and leaves as it lifts, so touch needs nothing more.
	// A mouse that was there before the script never enters, but it moves.
	listen( element, [ 'pointerenter', 'pointermove' ], enter, signal );
	listen( element, 'pointerleave', leave, signal );
	onAbort( signal, stopFollowing );
}
