const { test: base, expect } = require( '../support/wordpress' );

const test = base.extend( {
	/** Replaces the site's settings until the test ends. */
	setSettings: async ( { site }, use ) => {
		const set = ( settings ) =>
			site.php(
				'update_option( "letterplay_settings", (array) $args );',
				settings
			);
		await use( set );
		await set( {} );
	},
} );

/** Does what the Pause animations block does. */
const setPaused = ( page, paused ) =>
	page.evaluate( ( value ) => {
		window.localStorage.setItem( 'letterplay-paused', value ? '1' : '' );
		document.dispatchEvent( new Event( 'letterplay:pausechange' ) );
	}, paused );

module.exports = { test, expect, setPaused };
