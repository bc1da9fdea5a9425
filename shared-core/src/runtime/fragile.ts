/** CSS that changes its meaning inside an element that is being animated. */
import { windowOf } from '../environment/window';

/**
 * `placed` is laid out against something outside the box, which a transform or
 * a filter would replace. `blended` is painted with what is behind the box,
 * from which an opacity or a clip would cut it off too.
 */
type Fragility = 'placed' | 'blended';

export function fragilityOf(
	element: HTMLElement,
	box: Element
): Fragility | undefined {
	const style = windowOf( element ).getComputedStyle( element );
	if ( style.backgroundAttachment.includes( 'fixed' ) ) {
		return 'placed';
	}
	if ( element === box ) {
		return undefined;
	}
	if (
		style.mixBlendMode !== 'normal' ||
		( style.backdropFilter ?? 'none' ) !== 'none'
	) {
		return 'blended';
	}
	// Text for screen readers is one pixel wide, and a closed menu has no width.
	const escapes =
		[ 'fixed', 'absolute' ].includes( style.position ) &&
		element.offsetWidth > 1 &&
		! box.contains( element.offsetParent );
	return escapes ? 'placed' : undefined;
}

/** The box and whatever is in it, as far as they are fragile. */
export const fragileIn = ( box: HTMLElement ): HTMLElement[] =>
	[ box, ...box.querySelectorAll< HTMLElement >( '*' ) ].filter(
		( element ) => fragilityOf( element, box )
	);

/** Whether a negative margin draws the box, or a part at its edge, over or under a neighbour. */
export const mayOverlap = ( box: HTMLElement ): boolean =>
	[
		box.previousElementSibling,
		box,
		...box.children,
		box.nextElementSibling,
	].some(
		( element ) =>
			element &&
			windowOf( box )
				.getComputedStyle( element )
				.marginBlock.includes( '-' )
	);
