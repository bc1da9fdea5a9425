import { windowOf } from '../environment/window';
import { pin } from '../environment/pin';

/**
 * Keeps a sideways move from adding a scrollbar. `clip` makes no scroll
 * container, so sticky elements still stick. The root's value goes to the
 * viewport, which phones ignore, so the body must clip too.
 */
export function clipPage( host: Element ): Animation[] {
	const { body, documentElement } = host.ownerDocument;
	const isOpen = ( element: Element ) =>
		/visible|clip/.test(
			windowOf( host ).getComputedStyle( element ).overflowX
		);
	// A page that scrolls sideways already has content out there.
	return isOpen( body ) &&
		documentElement.scrollWidth <= documentElement.clientWidth
		? [ documentElement, body ]
				.filter( isOpen )
				.map( ( element ) => pin( element, { overflowX: 'clip' } ) )
		: [];
}
