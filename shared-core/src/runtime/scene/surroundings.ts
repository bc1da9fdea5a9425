import { onAbort } from '../../environment/listen';
import { styleOf, type Room } from './arrangement';

/** Something that reaches further down the screen than this is no header. */
const DEEPEST_HEADER = 0.35;

function ancestorsOf( element: Element, until?: Element ): HTMLElement[] {
	const parent = element.parentElement;
	return parent && parent !== until
		? [ parent, ...ancestorsOf( parent, until ) ]
		: [];
}

/** What is left of the screen under the admin bar and any header that stays, whether or not it has stuck yet. */
export function roomFor( track: HTMLElement, scroller: HTMLElement ): Room {
	const screen = scroller.clientHeight;
	const { left, right } = track.getBoundingClientRect();
	const middle = ( left + right ) / 2;
	// A sticky box can reach the scene only if its parent holds the scene too.
	const neighbours = ancestorsOf(
		track,
		scroller.parentElement ?? undefined
	).flatMap( ( { children } ) => [ ...children ] );
	const depths = [
		...neighbours,
		...scroller.querySelectorAll( 'header,header>*,nav' ),
	].map( ( box ) => {
		const { position, top } = styleOf( box );
		const stays =
			position === 'fixed' ||
			( position === 'sticky' && neighbours.includes( box ) );
		if ( ! stays ) {
			return 0;
		}
		const rect = box.getBoundingClientRect();
		return rect.left < middle && rect.right > middle
			? parseFloat( top ) + rect.height
			: 0;
	} );
	const top = Math.max(
		0,
		...depths.filter( ( depth ) => depth < screen * DEEPEST_HEADER )
	);
	return { top, height: screen - top };
}

/** A wrapper with `overflow: hidden` keeps anything in it from sticking. `clip` cuts the same and does not. */
export function letStick(
	track: HTMLElement,
	scroller: HTMLElement,
	signal: AbortSignal
): void {
	const { body, documentElement } = track.ownerDocument;
	for ( const box of ancestorsOf( track, scroller ) ) {
		const { overflowY, display } = styleOf( box );
		// The body's overflow usually belongs to the viewport.
		const isViewport =
			box === body && styleOf( documentElement ).overflowY === 'visible';
		if ( ! isViewport && overflowY !== 'visible' && overflowY !== 'clip' ) {
			const { style } = box;
			const before = {
				overflow: style.overflow,
				display: style.display,
				minWidth: style.minWidth,
			};
			style.setProperty( 'overflow', 'clip', 'important' );
			// As `hidden` did, it still holds its floats and margins, and may shrink in a row.
			style.minWidth ||= '0';
			if ( display === 'block' ) {
				style.display = 'flow-root';
			}
			onAbort( signal, () => Object.assign( style, before ) );
		}
	}
}
