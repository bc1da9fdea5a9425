import { windowOf } from '../environment/window';

/** What holds no picture of the block's, though it may hold an emoji or an icon. */
const NOT_A_FRAME = 'p,h1,h2,h3,h4,h5,h6,figcaption,button,letterplay-frame';

/** Pictures whose stand-in is showing, and which therefore have no background just now. */
export const covered = new WeakSet< Element >();

const styleOf = ( element: Element ) =>
	windowOf( element ).getComputedStyle( element );

const isPicture = ( element: Element ) =>
	element.matches( 'img,video' ) ||
	covered.has( element ) ||
	styleOf( element ).backgroundImage.includes( 'url(' );

const isBackdrop = ( element: Element ) =>
	styleOf( element ).position === 'absolute' && isPicture( element );

/**
 * The images, videos and elements with a background image that a block shows.
 * A backdrop, as in a Cover, or figures, as in Media & Text, rule out whatever else it holds.
 */
export function picturesIn( block: Element ): HTMLElement[] {
	if ( isPicture( block ) ) {
		return [ block as HTMLElement ];
	}
	const children = [ ...block.children ].filter(
		( child ) =>
			! child.matches( NOT_A_FRAME ) &&
			styleOf( child ).display !== 'none'
	);
	const backdrops = children.filter( isBackdrop );
	const figures = children.filter( ( child ) => child.matches( 'figure' ) );
	const holders =
		[ backdrops, figures ].find( ( found ) => found.length > 0 ) ??
		children;
	return holders.flatMap( picturesIn );
}
