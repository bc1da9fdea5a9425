import type { Watcher } from '../../timeline/roles/player';

/** Skips what has played since the visitor came to the site. With storage blocked or full, each page is a visit. */
export const oncePerVisit: Watcher = ( player ) => {
	const { host, layer, siblings } = player;
	// By content, so that a block in the header is the same on every page.
	const key = [
		'letterplay',
		siblings.indexOf( player ),
		layer.effect,
		host.textContent?.slice( 0, 200 ),
		host.querySelector( 'img' )?.src,
	].join();

	function hasPlayed(): boolean {
		try {
			return sessionStorage.getItem( key ) !== null;
		} catch {
			return false;
		}
	}

	player.on( 'arm', () => hasPlayed() && player.skip() );
	player.on( 'start', () => {
		try {
			sessionStorage.setItem( key, '1' );
		} catch {
			// It plays again on the next page.
		}
	} );
};
