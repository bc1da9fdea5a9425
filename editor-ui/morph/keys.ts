import type { KeyboardEvent } from 'react';

export const isEnter = ( { key, shiftKey, nativeEvent }: KeyboardEvent ) =>
	key === 'Enter' && ! shiftKey && ! nativeEvent.isComposing;

/** A format's popover and an open autocompleter have their own keys. */
export function isOwnKey( { currentTarget, target }: KeyboardEvent ): boolean {
	const field = target as HTMLElement;
	return (
		currentTarget.contains( field ) &&
		! field.hasAttribute( 'aria-activedescendant' )
	);
}
