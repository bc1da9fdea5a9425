/*
 * A carousel or a sticky header may copy a block at any moment. The copy has the
 * attributes that hide its text, and nobody to take them off. It lacks a property.
 */
import { windowOf } from '../environment/window';
import { DRAWN, SPLIT } from './attributes';
import { isDrawing, isElement } from './nodes';

type Marked = Element & { letterplayOriginal?: boolean };

type Watched = Node & { letterplayCopies?: MutationObserver };

/** Gives whatever was copied from split text its real text back. */
export function mendCopies( root: Element ) {
	const marked: Marked[] = [
		root,
		...root.querySelectorAll( `[${ DRAWN }]` ),
	];
	for ( const element of marked ) {
		if ( element.hasAttribute( DRAWN ) && ! element.letterplayOriginal ) {
			element.removeAttribute( DRAWN );
			element.removeAttribute( SPLIT );
			if ( isDrawing( element ) ) {
				element.remove();
			}
		}
	}
}

/** One observer serves the page. It stays, as the style sheet does, since a copy may be added long after it was made. */
export function watchForCopies( host: Element ) {
	const root: Watched = host.getRootNode();
	if ( root.letterplayCopies ) {
		return;
	}
	root.letterplayCopies = new ( windowOf( host ).MutationObserver )(
		( records ) =>
			records
				.flatMap( ( { addedNodes } ) => [ ...addedNodes ] )
				.filter( isElement )
				.forEach( mendCopies )
	);
	root.letterplayCopies.observe( root, { childList: true, subtree: true } );
}

/** Sets the attribute on an element that is no copy. Gives what takes it off. */
export function markDrawn( element: Marked, rules: string ): () => void {
	element.letterplayOriginal = true;
	element.setAttribute( DRAWN, rules );
	return () => element.removeAttribute( DRAWN );
}
