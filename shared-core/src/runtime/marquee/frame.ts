import { onAbort } from '../../environment/listen';
import type { MarqueeSettings } from '../../schema/marquee';
import { isUpright } from './axis';

/** Marks an element that is a band just now. */
export const MOVING = 'data-letterplay-moving';

type Styles = Record< string, string >;

/** Text that is not in an element cannot be moved. */
function wrapBareText( element: HTMLElement, signal: AbortSignal ): void {
	for ( const node of [ ...element.childNodes ] ) {
		if ( node.nodeType === node.TEXT_NODE && node.textContent?.trim() ) {
			const span = element.ownerDocument.createElement( 'span' );
			node.replaceWith( span );
			span.append( node );
			onAbort( signal, () => span.replaceWith( ...span.childNodes ) );
		}
	}
}

/**
 * Lays an element out as one line with its ends cut off, until the signal fires.
 * Gives the function that says whether the ends fade, and whether it scrolls by hand.
 */
export function frame(
	element: HTMLElement,
	settings: MarqueeSettings,
	signal: AbortSignal
): ( state: { isFaded: boolean; isScrollable: boolean } ) => void {
	const { gap, fade, height } = settings;
	const { style } = element;
	const upright = isUpright( settings );
	const before: Styles = {};

	function set( styles: Styles ) {
		for ( const [ name, value ] of Object.entries( styles ) ) {
			before[ name ] ??= style.getPropertyValue( name );
			style.setProperty( name, value );
		}
	}
	onAbort( signal, () => {
		set( before );
		element.removeAttribute( MOVING );
		if ( element.getAttribute( 'style' ) === '' ) {
			element.removeAttribute( 'style' );
		}
	} );

	return ( { isFaded, isScrollable } ) => {
		const mask =
			fade && isFaded
				? `linear-gradient(${ upright ? 180 : 90 }deg,#0000,#000 ${ fade }% ${ 100 - fade }%,#0000)`
				: 'none';
		// Unlike `clip`, `hidden` lets the browser scroll to what a search finds.
		const overflow = isScrollable ? 'auto' : 'hidden';
		wrapBareText( element, signal );
		element.toggleAttribute( MOVING, true );
		set( {
			display: 'flex',
			'flex-direction': upright ? 'column' : 'row',
			'flex-wrap': 'nowrap',
			'justify-content': 'flex-start',
			'row-gap': `${ gap }px`,
			'column-gap': `${ gap }px`,
			// Or the copies would make it larger, and call for more copies.
			contain: upright ? 'size' : 'inline-size',
			'contain-intrinsic-height': upright ? `${ height }px` : 'none',
			'overflow-x': upright ? 'hidden' : overflow,
			'overflow-y': upright ? overflow : 'hidden',
			'overflow-anchor': 'none',
			'scrollbar-width': 'none',
			'-webkit-mask-image': mask,
		} );
	};
}
