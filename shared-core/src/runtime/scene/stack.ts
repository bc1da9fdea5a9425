import { clampShare } from '../../timeline/spans';
import { styleOf, type Boxes, type Placed, type Room } from './arrangement';

/** Pixels above the pile, and of each covered card that still shows. */
const MARGIN = 24;
const EDGE = 14;
const MOST_EDGES = 5;

const UNCOVERED = { scale: 1, filter: 'brightness(1)' };
const COVERED = { scale: 0.93, filter: 'brightness(0.72)' };

/** The colour that shows through an element. A card needs one, to hide the card beneath. */
function backdropOf( element: Element | null ): string {
	if ( ! element ) {
		return 'Canvas';
	}
	const { backgroundColor } = styleOf( element );
	const hasAlpha = backgroundColor.startsWith( 'rgba' );
	return hasAlpha ? backdropOf( element.parentElement ) : backgroundColor;
}

/** Each card's place in the track, where it sticks on the screen, and how far one has scrolled by then. */
function cardsOf( { track, items }: Boxes, room: Room ) {
	return items.map( ( item, index ) => {
		const { offsetTop, offsetHeight: height } = item;
		const place =
			offsetTop - ( item.offsetParent === track ? 0 : track.offsetTop );
		// A card taller than the screen is read to its end before it sticks.
		const top =
			room.top +
			Math.min(
				MARGIN + EDGE * Math.min( index, MOST_EDGES ),
				room.height - height
			);
		return { item, place, height, top, arrival: place - top };
	} );
}

/** Cards stick one over another. Each shrinks and dims while the next covers it. */
export function stack( boxes: Boxes, room: Room ): Placed {
	const cards = cardsOf( boxes, room );
	const start = cards[ 0 ].arrival;
	const end = Math.max( start + 1, cards[ cards.length - 1 ].arrival );
	const shareOf = ( scrolled: number ) =>
		( scrolled - start ) / ( end - start );
	return {
		range: [ start, end ],
		styles: cards.map( ( { item, top } ) => [
			item,
			{
				position: 'sticky',
				top: `${ top }px`,
				transformOrigin: 'top',
				backgroundColor: backdropOf( item ),
			},
		] ),
		motions: cards.slice( 1 ).map( ( next, index ) => {
			const { item, top, height } = cards[ index ];
			const touch = clampShare( shareOf( next.place - top - height ) );
			const covered = Math.max(
				touch,
				clampShare( shareOf( next.arrival ) )
			);
			return [
				item,
				[
					UNCOVERED,
					{ ...UNCOVERED, offset: touch },
					{ ...COVERED, offset: covered },
					COVERED,
				],
			];
		} ),
		progressOf( element, index ) {
			const { item, place, arrival } = cards[ index ];
			const depth =
				element.getBoundingClientRect().top -
				item.getBoundingClientRect().top;
			return shareOf(
				Math.min( arrival, place + depth - room.top - MARGIN )
			);
		},
	};
}
