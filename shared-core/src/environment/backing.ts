import { pin } from './pin';
import { windowOf } from './window';

/** Hands over something to undo when the drawing is taken away. */
export type OnClear = ( undo: () => void ) => void;

export function hold(
	element: Element,
	styles: Keyframe,
	onClear: OnClear
): void {
	const held = pin( element, styles );
	onClear( () => held.cancel() );
}

/** An element that no rule of the theme's reaches, filling the one that it is put in. */
export function addBox( parent: Element, css = '' ): HTMLElement {
	const box = parent.ownerDocument.createElement( 'letterplay-frame' );
	box.style.cssText = `all:initial;position:absolute;inset:0;margin:0!important;pointer-events:none;visibility:inherit;color:inherit;${ css }`;
	return parent.appendChild( box );
}

/** Keeps a box exactly behind its sibling. Offsets ignore transforms but are rounded, so rectangles give the fraction. */
function keepBehind(
	box: HTMLElement,
	element: HTMLElement,
	onClear: OnClear
): void {
	const view = windowOf( element );
	function place() {
		const { width, height, boxSizing } = view.getComputedStyle( element );
		Object.assign( box.style, {
			inset: '0 auto auto 0',
			width,
			height,
			boxSizing,
		} );
		const from = box.getBoundingClientRect();
		const to = element.getBoundingClientRect();
		const finer = ( exact: number, rounded: number ) =>
			`${ Math.abs( exact - rounded ) < 1 ? exact : rounded }px`;
		Object.assign( box.style, {
			left: finer(
				to.left - from.left,
				element.offsetLeft - box.offsetLeft
			),
			top: finer( to.top - from.top, element.offsetTop - box.offsetTop ),
		} );
	}
	const sizes = new view.ResizeObserver( place );
	sizes.observe( element );
	sizes.observe( box.parentElement as Element );
	onClear( () => sizes.disconnect() );
	place();
}

/**
 * Adds a box with an element's size and corners, which cuts off what it holds. It lies behind
 * the content of `parent`: the element's own parent, or the element itself.
 */
export function addBacking(
	element: HTMLElement,
	parent: HTMLElement,
	onClear: OnClear
): HTMLElement {
	const view = windowOf( element );
	const { borderRadius, borderWidth, padding } =
		view.getComputedStyle( element );
	const { position } = view.getComputedStyle( parent );
	hold(
		parent,
		{
			isolation: 'isolate',
			position: position === 'static' ? 'relative' : position,
		},
		onClear
	);
	const box = addBox(
		parent,
		`z-index:-1;scale:0;overflow:clip;border-radius:${ borderRadius }`
	);
	// A carousel's copy of the block gets the inline style and not the pin, and so shows no box.
	hold( box, { scale: 'none' }, onClear );
	onClear( () => box.remove() );
	if ( parent !== element ) {
		Object.assign( box.style, {
			border: 'solid #0000',
			borderWidth,
			padding,
		} );
		keepBehind( box, element, onClear );
	}
	return box;
}
