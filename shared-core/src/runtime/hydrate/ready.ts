/** An optimiser may move a script to the head, where blocks are still half parsed. */
export function whenParsed( run: () => unknown ): void {
	if ( document.readyState === 'loading' ) {
		addEventListener( 'DOMContentLoaded', run );
	} else {
		run();
	}
}
