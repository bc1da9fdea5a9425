import { adopt } from '../../text/adopt';
import { LAYER_CSS } from '../../text/sheet';
import { styleOf } from '../../text/styles';

/** What covers a stage during a transition. */
export interface Overlay {
	element: HTMLElement;
	/** What is drawn goes in here: the element, or its shadow root. */
	root: HTMLElement | ShadowRoot;
}

export function createOverlay(
	document: Document,
	isShielded = false
): Overlay {
	const element = document.createElement( 'letterplay-flight' );
	element.style.cssText =
		'grid-area:1/1;position:relative;pointer-events:none';
	if ( ! isShielded ) {
		return { element, root: element };
	}
	const root = element.attachShadow( { mode: 'open' } );
	adopt( root, LAYER_CSS );
	return { element, root };
}

function copyStyles( model: Element, copy: Element ): void {
	const style = styleOf( model );
	for ( const name of style ) {
		( copy as HTMLElement ).style.setProperty(
			name,
			style.getPropertyValue( name )
		);
	}
	[ ...model.children ].forEach( ( child, index ) =>
		copyStyles( child, copy.children[ index ] )
	);
}

/** Draws a whole sentence as it is now. */
export function drawCopy(
	sentence: HTMLElement,
	{ element, root }: Overlay
): HTMLElement {
	const copy = sentence.cloneNode( true ) as HTMLElement;
	copy.inert = true;
	// The theme's rules do not reach into a shadow root.
	if ( root !== element ) {
		copyStyles( sentence, copy );
	}
	root.append( copy );
	return copy;
}
