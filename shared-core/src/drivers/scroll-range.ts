import type { Layer } from '../schema/resolve';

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

/** The scroll positions at which a layer starts and ends. */
export function scrollRange(
	{ offset, size, port, limit }: ScrollGeometry,
	{
		form,
		scrollSource,
		scrollStart,
		scrollEnd,
	}: Pick< Layer, 'form' | 'scrollSource' | 'scrollStart' | 'scrollEnd' >
): [ number, number ] {
	const isEntrance = form === 'entrance';
	const followsElement = scrollSource === 'element';
	const at = ( percent: number ) =>
		followsElement
			? offset - port + ( ( port + size ) * percent ) / 100
			: ( limit * percent ) / 100;
	let start = at( scrollStart );
	let end = at( scrollEnd ?? ( isEntrance && followsElement ? 40 : 100 ) );
	// An entrance must be able to finish, and an exit must not have begun on arrival.
	if ( isEntrance ) {
		end = Math.min( end, limit - 1 );
	} else if ( form === 'exit' ) {
		start = Math.max( start, 0 );
	}
	return isEntrance
		? [ Math.min( start, end - 1 ), end ]
		: [ start, Math.max( end, start + 1 ) ];
}
