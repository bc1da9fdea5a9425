import { windowOf } from '../environment/window';
import { ghostOf } from './ghost';
import { mayMove } from '../environment/stillness';
import { HOLDERS, placeOf, placesIn, type Place, type Places } from './places';

const timing = { duration: 450, easing: 'cubic-bezier(.3,.7,.2,1)' };

function enter( item: HTMLElement, order: number ) {
	item.animate( [ { opacity: 0, translate: '0 12px', offset: 0 } ], {
		...timing,
		delay: 120 + Math.min( order * 40, 240 ),
		fill: 'backwards',
	} );
}

function exit( item: HTMLElement, place: Place ) {
	const { parent: parent } = place;
	const ghost = ghostOf( item );
	ghost.style.cssText += `;display:${ place.display }!important;position:absolute;box-sizing:border-box;width:${ place.width }px;height:${ place.height }px`;
	parent[ parent.matches( 'details:not([open])' ) ? 'after' : 'append' ](
		ghost
	);
	const { x, y } = placeOf( ghost, parent );
	ghost.style.translate = `${ place.x - x }px ${ place.y - y }px`;
	const fade = ghost.animate( { opacity: 0 }, { ...timing, duration: 220 } );
	fade.onfinish = fade.oncancel = () => ghost.remove();
}

/** Added to any glide that is under way, so a second change carries on from where it is. */
function glide( item: HTMLElement, x: number, y: number ) {
	if ( x || y ) {
		item.animate(
			{ translate: [ `${ x }px ${ y }px`, '0 0' ] },
			{ ...timing, composite: 'add' }
		);
	}
}

/** The items that are in `these` and not in `those`, but for any inside another. */
function outermost( these: Places, those: Places ): HTMLElement[] {
	const isOnlyHere = ( item: HTMLElement ) =>
		these.has( item ) && ! those.has( item );
	const isInside = ( item: HTMLElement | null ): boolean =>
		!! item && ( isOnlyHere( item ) || isInside( item.parentElement ) );
	return [ ...these.keys() ].filter(
		( item ) => isOnlyHere( item ) && ! isInside( item.parentElement )
	);
}

/** Makes what is added to a container, taken from it or moved in it enter, exit and glide. */
export function animateLayoutChanges( container: HTMLElement ): () => void {
	let places: Places = new Map();
	let height = 0;
	let isShown = false;
	let resizing: Animation | undefined;

	// An image or a font that loads moves things too, and that is not to be animated later.
	const sizes = new ResizeObserver( measure );
	function measure() {
		const before = places;
		places = placesIn( container );
		height = container.offsetHeight;
		isShown = container.getClientRects().length > 0;
		before.forEach(
			( _, item ) => places.has( item ) || sizes.unobserve( item )
		);
		places.forEach(
			( _, item ) => before.has( item ) || sizes.observe( item )
		);
	}

	function change() {
		const before = places;
		const from = height;
		const wasShown = isShown;
		resizing?.cancel();
		measure();
		// A container that was itself out of sight has not changed.
		if ( ! mayMove( container ) || ! ( wasShown && isShown ) ) {
			return;
		}
		places.forEach( ( { parent, x, y }, item ) => {
			const old = before.get( item );
			if ( old?.parent === parent ) {
				glide( item, old.x - x, old.y - y );
			}
		} );
		outermost( places, before ).forEach( enter );
		outermost( before, places ).forEach( ( item ) =>
			exit( item, before.get( item )! )
		);
		if ( from !== height ) {
			// So that the rest of the page glides too.
			resizing = container.animate(
				[ from, height ].map( ( pixels ) => ( {
					height: pixels + 'px',
					boxSizing: 'border-box',
					overflowY: 'clip',
					...( /grid|flex/.test(
						windowOf( container ).getComputedStyle( container )
							.display
					) && { alignContent: 'start' } ),
				} ) ),
				timing
			);
		}
	}

	const changes = new MutationObserver( ( records ) => {
		// A ghost that leaves is no change.
		const matters = ( {
			target,
			attributeName,
			removedNodes,
		}: MutationRecord ) =>
			! ( removedNodes[ 0 ] as HTMLElement | undefined )?.inert &&
			[ target, attributeName && target.parentNode ].some(
				( node ) =>
					node === container ||
					( node as Element | null )?.matches?.( HOLDERS )
			);
		if ( records.some( matters ) ) {
			change();
			changes.takeRecords();
		}
	} );
	changes.observe( container, {
		subtree: true,
		childList: true,
		attributeFilter: [ 'open', 'hidden', 'class', 'style' ],
	} );
	sizes.observe( container );
	measure();
	return () => {
		changes.disconnect();
		sizes.disconnect();
		resizing?.cancel();
	};
}
