const isUnder = ( width: number ) =>
	+matchMedia( `(width<${ width }px)` ).matches;

/** Whether the screen is one of the named sizes. */
export const isOffOn = ( sizes?: string[] ): boolean =>
	!! sizes?.includes(
		[ 'desktop', 'tablet', 'phone' ][ isUnder( 1024 ) + isUnder( 600 ) ]
	);
