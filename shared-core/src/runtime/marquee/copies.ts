import type { Rendered } from '../../schema/resolve';
import { GATE } from '../hydrate/gate';

export const COPY = 'data-letterplay-copy';

const FOCUSABLE =
	'a[href],area,button,input,select,textarea,summary,iframe,audio,video,[tabindex],[contenteditable]';

/** What would make a copy pass for its original: with an anchor, a form, or WordPress's router. */
const IDENTITY = /^(id|name|required|autofocus|data-wp-.*)$/;

/** A copy keeps its hovers and loops. An entrance would play again at every seam. */
function dropEntrances( element: Element ): void {
	const data = element.getAttribute( 'data-letterplay' );
	if ( data ) {
		const { layers }: Rendered = JSON.parse( data );
		const kept = layers.filter( ( { form } ) => form !== 'entrance' );
		element.setAttribute(
			'data-letterplay',
			JSON.stringify( { layers: kept } )
		);
		element.classList.remove( GATE );
	}
}

/** A twin of an item for the eye and the pointer, but not for screen readers, the Tab key or a selection. */
export function copyOf(
	item: HTMLElement,
	originals: WeakMap< Node, Element >
): HTMLElement {
	const copy = item.cloneNode( true ) as HTMLElement;
	const sources = [ item, ...item.querySelectorAll( '*' ) ];
	[ copy, ...copy.querySelectorAll( '*' ) ].forEach( ( element, index ) => {
		originals.set( element, sources[ index ] );
		element
			.getAttributeNames()
			.filter( ( name ) => IDENTITY.test( name ) )
			.forEach( ( name ) => element.removeAttribute( name ) );
		if ( element.matches( FOCUSABLE ) ) {
			element.setAttribute( 'tabindex', '-1' );
		}
		if ( element.matches( 'audio,video' ) ) {
			( element as HTMLMediaElement ).muted = true;
		}
		dropEntrances( element );
	} );
	copy.setAttribute( COPY, '' );
	copy.setAttribute( 'aria-hidden', 'true' );
	copy.style.userSelect = copy.style.webkitUserSelect = 'none';
	return copy;
}
