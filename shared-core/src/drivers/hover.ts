import { listen } from '../runtime/listen';
import type { Player, Stop } from '../runtime/types';
import { windowOf } from '../environment/window';

/**
 * Says when a pointer comes and goes. An element that moves out from under the
 * mouse stays hovered while the mouse is over its place at rest, or it would jitter.
 */
export function watchHover(
	player: Player,
	subject: HTMLElement,
	onChange: ( isOver: boolean ) => void
): void {
	const view = windowOf( subject );
	const stops: Stop[] = [];
	const stopFollowing = () => stops.splice( 0 ).forEach( ( stop ) => stop() );
	let place: DOMRect | undefined;
	const leave = ( {
		pointerType,
		relatedTarget,
		type,
		pageX,
		pageY,
	}: PointerEvent ) => {
		const isAtPlace =
			place &&
			pointerType === 'mouse' &&
			// It has no next target when it leaves the window.
			( relatedTarget || type === 'pointermove' ) &&
			pageX > place.left &&
			pageX < place.right &&
			pageY > place.top &&
			pageY < place.bottom;
		if ( ! isAtPlace ) {
			stopFollowing();
			onChange( false );
		} else if ( ! stops[ 0 ] ) {
			listen( { stops }, view, 'pointermove pointerout', leave );
		}
	};

	// A finger enters as it lands and leaves as it lifts, so touch needs nothing more.
	// A mouse that was there before the script never enters, but it moves.
	listen( player, subject, 'pointerenter pointermove', () => {
		if (
			! [ ...player.runs ].some( ( run ) =>
				run.subjects.includes( subject )
			)
		) {
			place = subject.getBoundingClientRect();
			place.x += view.scrollX;
			place.y += view.scrollY;
		}
		stopFollowing();
		onChange( true );
	} );
	listen( player, subject, 'pointerleave', leave );
	player.stops.push( stopFollowing );
}
