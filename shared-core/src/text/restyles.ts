import { windowOf } from '../environment/window';
import { DRAWN, SPLIT } from './attributes';
import { lineage, ownElements } from './nodes';

/** After any of these another rule may apply: `:hover`, `:focus`, `:checked`, a new style sheet. */
const EVENTS = [
	'pointerover',
	'pointerout',
	'focusin',
	'focusout',
	'click',
	'transitionend',
	'load',
];

const PREFERENCES = [
	'(prefers-color-scheme:dark)',
	'(prefers-contrast:more)',
];

/** No event says that a style has changed, so this calls back after all that commonly changes one. */
export function onRestyle(
	hosts: HTMLElement[],
	callback: () => void,
	signal: AbortSignal
) {
	const view = windowOf( hosts[ 0 ] );
	const { document } = view;
	const options = { signal, capture: true };
	for ( const type of EVENTS ) {
		document.addEventListener( type, callback, options );
	}
	for ( const query of PREFERENCES ) {
		view.matchMedia( query ).addEventListener(
			'change',
			callback,
			options
		);
	}
	// Fluid type can change with the window while the host's box does not.
	view.addEventListener( 'resize', callback, options );

	const attributes = new view.MutationObserver( ( records ) => {
		if (
			records.some(
				( { attributeName } ) =>
					attributeName !== DRAWN && attributeName !== SPLIT
			)
		) {
			callback();
		}
	} );
	for ( const host of hosts ) {
		for ( const element of [
			...lineage( host ),
			...ownElements( host ),
		] ) {
			attributes.observe( element, { attributes: true } );
		}
	}
	attributes.observe( document.head, {
		attributes: true,
		childList: true,
		subtree: true,
	} );
	signal.addEventListener( 'abort', () => attributes.disconnect() );
}
