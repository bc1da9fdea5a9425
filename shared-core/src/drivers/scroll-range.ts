import type { Meeting, TriggerOptions } from '../timeline/roles/driver';

/** All in pixels along the axis of scrolling. */
export interface ScrollGeometry {
	/** Where the element starts, within the scrolled content. */
	offset: number;
	size: number;
	/** The size of the window or container. */
	port: number;
	/** The furthest that it scrolls. */
	limit: number;
}

type RangeOptions = Pick<
	TriggerOptions,
	| 'form'
	| 'scrollSource'
	| 'scrollStart'
	| 'scrollEnd'
	| 'scrollFrom'
	| 'scrollTo'
	| 'crossing'
>;

/** An entrance that follows its element is over well before the middle of the screen. */
const ENTRANCE_END = 40;

const positionOf = (
	{ offset, size, port }: ScrollGeometry,
	{ element, screen }: Meeting
) => offset + ( size * element - port * screen ) / 100;

/** With no scene around it, a scene's layer follows its element. */
export const followsElement = ( {
	scrollSource,
}: Pick< TriggerOptions, 'scrollSource' > ): boolean =>
	scrollSource === 'element' || scrollSource === 'scene';

/** A percentage is the point that far down the element, that far up the screen. */
const meetingAt = ( percent: number ): Meeting => ( {
	element: percent,
	screen: 100 - percent,
} );

/** Where a layer that follows an element starts and ends. */
export const meetingsOf = ( {
	form,
	scrollStart,
	scrollEnd = form === 'entrance' ? ENTRANCE_END : 100,
	scrollFrom,
	scrollTo,
}: RangeOptions ): Meeting[] => [
	{ ...meetingAt( scrollStart ), ...scrollFrom },
	{ ...meetingAt( scrollEnd ), ...scrollTo },
];

/** The scroll positions at which a layer starts and ends. */
export function scrollRange(
	geometry: ScrollGeometry,
	options: RangeOptions
): [ number, number ] {
	const { form, scrollStart, scrollEnd = 100, crossing } = options;
	const { limit } = geometry;
	const isEntrance = form === 'entrance';
	let [ start, end ] = followsElement( options )
		? meetingsOf( options ).map( ( meeting ) =>
				positionOf( geometry, meeting )
			)
		: [ scrollStart, scrollEnd ].map(
				( percent ) => ( limit * percent ) / 100
			);
	if ( crossing ) {
		start = Math.max( 0, positionOf( geometry, crossing[ 0 ] ) );
		end = Math.min( limit, positionOf( geometry, crossing[ 1 ] ) );
	}

	// An entrance must be able to finish, and an exit must not have begun on arrival.
	if ( isEntrance ) {
		end = Math.min( end, limit - 1 );
		return [ Math.min( start, end - 1 ), end ];
	}
	if ( form === 'exit' ) {
		start = Math.max( start, 0 );
	}
	return [ start, Math.max( end, start + 1 ) ];
}
