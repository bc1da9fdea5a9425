/* By `nodeType`, because `instanceof` fails on the nodes of another frame. */

export const isElement = ( node: Node ): node is HTMLElement =>
	node.nodeType === node.ELEMENT_NODE;

export const isText = ( node: Node ): node is Text =>
	node.nodeType === node.TEXT_NODE;

/** What Letterplay draws in a text: the splitter's pieces, and the ink of a mark. */
const DRAWINGS = 'letterplay-layer,letterplay-ink';

export const isDrawing = ( node: Node ): boolean =>
	isElement( node ) && node.matches( DRAWINGS );

/** The element and all the author's elements within it. */
export function ownElements( element: Element ): Element[] {
	const children = [ ...element.children ].filter(
		( child ) => ! isDrawing( child )
	);
	return [ element, ...children.flatMap( ownElements ) ];
}

/** The text nodes within a node, but for those of a drawing. */
export function textsIn( node: Node ): Text[] {
	if ( isText( node ) ) {
		return [ node ];
	}
	return isDrawing( node ) ? [] : [ ...node.childNodes ].flatMap( textsIn );
}

/** The element and all those around it, through shadow roots too. */
export function lineage( element: Element ): Element[] {
	const parent =
		element.parentElement ??
		( element.parentNode as ShadowRoot | null )?.host;
	return parent ? [ element, ...lineage( parent ) ] : [ element ];
}

export const languageOf = ( element: Element ): string =>
	element.closest( '[lang]' )?.getAttribute( 'lang' ) ?? '';
