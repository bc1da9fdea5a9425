import { windowOf } from './window';

/** The nearest box around an element, short of the page, that shows a scrollbar when something sticks out of it. */
export function scrollBoxOf( element: Element ): Element | undefined {
	const parent = element.parentElement;
	if ( ! parent || parent === element.ownerDocument.body ) {
		return undefined;
	}
	const { overflow } = windowOf( parent ).getComputedStyle( parent );
	return /auto|scroll/.test( overflow ) ? parent : scrollBoxOf( parent );
}
