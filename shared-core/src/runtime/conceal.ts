import { FAINT } from '../environment/faint';
import { pin } from '../environment/pin';

const concealed = new WeakMap< Element, Animation >();

export function unconceal( element: Element ): void {
	concealed.get( element )?.cancel();
}

/**
 * Hides an element until its entrance. It is not moved, so anchors, observers
 * and scrollbars see the page as it will end up. Clicks go to what is beneath.
 */
export function conceal( element: Element ): void {
	unconceal( element );
	concealed.set(
		element,
		pin( element, { opacity: FAINT, pointerEvents: 'none' } )
	);
}
