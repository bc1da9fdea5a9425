/** The editor's canvas is an iframe, so the global window may be the wrong one. */
export const windowOf = ( element: Element ) =>
	element.ownerDocument.defaultView as Window & typeof globalThis;
