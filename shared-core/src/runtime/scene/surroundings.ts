import { styleOf, type Room } from './arrangement';

/** Something that reaches further down the screen than this is no header. */
const DEEPEST_HEADER = 0.35;

/** How far down the screen to feel for a header, in pixels: at the edge, and under the admin bar. */
const FEELERS = [ 8, 56 ];

export function ancestorsOf(
	element: Element,
	until?: Element
): HTMLElement[] {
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
		...FEELERS.flatMap( ( y ) =>
			track.ownerDocument.elementsFromPoint( middle, y )
		),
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
