/**
 * Whether nothing of an element is painted, as in a closed tab or modal.
 * What waits for its entrance is faint, and so does not count as closed.
 */
export const isClosed = ( element: Element ): boolean =>
	element.checkVisibility?.( {
		checkOpacity: true,
		checkVisibilityCSS: true,
	} ) === false &&
	// A child may set `visibility` back.
	[ ...element.children ].every( isClosed );
