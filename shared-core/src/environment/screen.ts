const TABLET_WIDTH = 600;
const DESKTOP_WIDTH = 1024;

function screenName(): string {
	if ( innerWidth < TABLET_WIDTH ) {
		return 'phone';
	}
	return innerWidth < DESKTOP_WIDTH ? 'tablet' : 'desktop';
}

/**
 * Whether the screen is one of the named sizes. Where a theme has sizes of its
 * own, the server lists their media queries after the names, and those decide.
 */
export function isOffOn( sizes: string[] = [] ): boolean {
	const queries = sizes.filter( ( size ) => size.startsWith( '(' ) );
	if ( queries.length > 0 ) {
		return matchMedia( queries.join( ',' ) ).matches;
	}
	// Reading the width can force a layout, which most layers have no need of.
	return sizes.length > 0 && sizes.includes( screenName() );
}
