import { windowOf } from '../environment/window';
import { ghostOf } from './ghost';
import { placeOf, type Place } from './places';

const TIMING = { duration: 450, easing: 'cubic-bezier(.3,.7,.2,1)' };
const FADE_OUT = 220;

/** In milliseconds: for the others to make room, between items, and for a whole list. */
const ENTRANCE_WAITS = { first: 120, each: 40, longest: 240 };

export function enter( item: HTMLElement, order: number ): void {
	const { first, each, longest } = ENTRANCE_WAITS;
	item.animate( [ { opacity: 0, translate: '0 12px', offset: 0 } ], {
		...TIMING,
		delay: first + Math.min( order * each, longest ),
		fill: 'backwards',
	} );
}

/** Fades out a copy of an item that has gone, where it was. */
export function exit( item: HTMLElement, place: Place ): void {
	const { parent, display, width, height } = place;
	const ghost = ghostOf( item );
	ghost.style.setProperty( 'display', display, 'important' );
	Object.assign( ghost.style, {
		position: 'absolute',
		boxSizing: 'border-box',
		width: `${ width }px`,
		height: `${ height }px`,
	} );
	// A closed Details would hide it.
	if ( parent.matches( 'details:not([open])' ) ) {
		parent.after( ghost );
	} else {
		parent.append( ghost );
	}
	const { x, y } = placeOf( ghost, parent );
	ghost.style.translate = `${ place.x - x }px ${ place.y - y }px`;
	const fade = ghost.animate(
		{ opacity: 0 },
		{ ...TIMING, duration: FADE_OUT }
	);
	fade.onfinish = fade.oncancel = () => ghost.remove();
}

/** Added to any glide that is under way, so a second change carries on from where it is. */
export function glide( item: HTMLElement, x: number, y: number ): void {
	if ( x !== 0 || y !== 0 ) {
		item.animate(
			{ translate: [ `${ x }px ${ y }px`, '0 0' ] },
			{ ...TIMING, composite: 'add' }
		);
	}
}

/** Takes a container from one height to another, so that the rest of the page glides too. */
export function resize(
	container: HTMLElement,
	from: number,
	to: number
): Animation {
	const { display } = windowOf( container ).getComputedStyle( container );
	const stretchesItsRows = /grid|flex/.test( display );
	return container.animate(
		[ from, to ].map( ( height ) => ( {
			height: `${ height }px`,
			boxSizing: 'border-box',
			overflowY: 'clip',
			...( stretchesItsRows && { alignContent: 'start' } ),
		} ) ),
		TIMING
	);
}
