import { windowOf } from '../environment/window';

/** Where an item lies in its parent, whatever is moving either of them. */
export interface Place {
	parent: HTMLElement;
	x: number;
	y: number;
	width: number;
	height: number;
	display: string;
}

export type Places = Map< HTMLElement, Place >;

/** What holds items, besides the container: a listing keeps its posts in a list. */
export const HOLDERS = 'ul,ol,details,[data-letterplay-layout]';

function pageOffset(
	element: HTMLElement | null,
	side: 'offsetLeft' | 'offsetTop'
): number {
	return element
		? element[ side ] +
				pageOffset( element.offsetParent as HTMLElement | null, side )
		: 0;
}

export const placeOf = ( item: HTMLElement, parent: HTMLElement ): Place => ( {
	parent,
	x: pageOffset( item, 'offsetLeft' ) - pageOffset( parent, 'offsetLeft' ),
	y: pageOffset( item, 'offsetTop' ) - pageOffset( parent, 'offsetTop' ),
	width: item.offsetWidth,
	height: item.offsetHeight,
	display: windowOf( item ).getComputedStyle( item ).display,
} );

/** What a closed Details holds still has a size. */
const isInFlow = ( item: HTMLElement ) =>
	item.offsetHeight > 0 &&
	! item.closest( 'details:not([open])>:not(summary)' ) &&
	! /absolute|fixed|sticky/.test(
		windowOf( item ).getComputedStyle( item ).position
	);

/** The places of all that a container shows. */
export function placesIn( container: HTMLElement ): Places {
	const items = container.querySelectorAll< HTMLElement >(
		`:scope>*,:scope :is(${ HOLDERS }):not([inert],[inert] *)>*`
	);
	return new Map(
		[ ...items ]
			.filter( isInFlow )
			.map( ( item ) => [ item, placeOf( item, item.parentElement! ) ] )
	);
}
