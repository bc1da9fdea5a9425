const PHONE_UNDER = 600;
const TABLET_UNDER = 1024;

function screenSize(): 'phone' | 'tablet' | 'desktop' {
	if ( innerWidth < PHONE_UNDER ) {
		return 'phone';
	}
	return innerWidth < TABLET_UNDER ? 'tablet' : 'desktop';
}

/** Whether the screen is one of the named sizes. */
export const isOffOn = ( sizes?: string[] ): boolean =>
	// Reading the width can cost a layout, so it is read only if sizes are named.
	sizes?.includes( screenSize() ) ?? false;
