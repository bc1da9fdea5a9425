import type { Player } from '../runtime/types';

const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex]';

/** Gives the keyboard a way to an element that has none. Says whether it had to. */
export function makeFocusable(
	{ stops }: Player,
	element: HTMLElement
): boolean {
	const isNeeded =
		! element.matches( FOCUSABLE ) && ! element.querySelector( FOCUSABLE );
	if ( isNeeded ) {
		element.tabIndex = 0;
		stops.push( () => element.removeAttribute( 'tabindex' ) );
	}
	return isNeeded;
}

export const isActivationKey = ( { key }: KeyboardEvent ): boolean =>
	key === 'Enter' || key === ' ';
