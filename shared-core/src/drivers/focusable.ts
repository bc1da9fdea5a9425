import { onAbort } from '../environment/listen';

const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex]';

/** Gives the keyboard a way to an element that has none. Says whether it had to. */
export function makeFocusable(
	element: HTMLElement,
	signal: AbortSignal
): boolean {
	const isNeeded =
		! element.matches( FOCUSABLE ) && ! element.querySelector( FOCUSABLE );
	if ( isNeeded ) {
		element.tabIndex = 0;
		onAbort( signal, () => element.removeAttribute( 'tabindex' ) );
	}
	return isNeeded;
}

export const isActivationKey = ( { key }: KeyboardEvent ): boolean =>
	key === 'Enter' || key === ' ';
