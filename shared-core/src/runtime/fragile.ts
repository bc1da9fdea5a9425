/** CSS that changes its meaning in or beside an element that is being animated. */
import { windowOf } from '../environment/window';

/**
 * Whether an element is laid out against something outside the box, which a transform or a filter would replace.
 * Text for screen readers is one pixel wide, and a closed menu has no width.
 */
export const isPlaced = (
	element: HTMLElement,
	style: CSSStyleDeclaration,
	box: Element
): boolean =>
	style.backgroundAttachment.includes( 'fixed' ) ||
	( [ 'fixed', 'absolute' ].includes( style.position ) &&
		element.offsetWidth > 1 &&
		! box.contains( element.offsetParent ) );

/** Whether it is painted with what is behind the box, from which an opacity or a clip would cut it off too. */
export const isBlended = ( style: CSSStyleDeclaration ): boolean =>
	style.mixBlendMode !== 'normal' ||
	( style.backdropFilter ?? 'none' ) !== 'none';

/** A first look, which counts a negative margin as an overlap. The part that spares such things looks more closely. */
export const mayDisturb = ( box: HTMLElement ): boolean =>
	[ box, box.nextElementSibling ?? box, ...box.querySelectorAll( '*' ) ].some(
		( element ) => {
			const style = windowOf( box ).getComputedStyle( element );
			return (
				isPlaced( element as HTMLElement, style, box ) ||
				isBlended( style ) ||
				style.marginBlock.includes( '-' )
			);
		}
	);
