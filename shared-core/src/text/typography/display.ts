/** Whether an element's text runs on within the lines around it. */
export const isInlineText = ( { display }: CSSStyleDeclaration ) =>
	display === 'inline' ||
	display === 'contents' ||
	display.startsWith( 'ruby' );

/** Whether it is a box of its own within a line, as a badge or a button is. */
export const isInlineBox = ( { display }: CSSStyleDeclaration ) =>
	display.startsWith( 'inline-' );

export const isOutOfFlow = ( { position }: CSSStyleDeclaration ) =>
	position === 'absolute' || position === 'fixed';
