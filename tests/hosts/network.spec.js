const { splitText } = require( '../support/sample-blocks' );
const { test, expect } = require( '../support/wordpress' );

test(
	'each site of a network animates by its own settings',
	{ tag: '@host' },
	async ( { site, visitor, publish } ) => {
		const onSecond = ( code, args ) =>
			site.php( `switch_to_blog( 2 ); ${ code }`, args );
		const marked = visitor.locator( '[data-letterplay]' );
		expect(
			await site.php(
				'return array_keys( get_site_option( "active_sitewide_plugins" ) );'
			)
		).toEqual( [ 'letterplay/letterplay.php' ] );

		const first = await publish( splitText );
		const id = await onSecond(
			'return wp_insert_post( wp_slash( $args ) );',
			{
				post_content: splitText,
				post_status: 'publish',
			}
		);
		const second = `/second/?p=${ id }`;

		await visitor.addInitScript( () =>
			addEventListener( 'letterplay:end', () => ( window.ended = true ) )
		);
		await visitor.goto( second );
		await visitor.waitForFunction( () => window.ended );

		await onSecond(
			'update_option( "letterplay_settings", array( "enabled" => false ) );'
		);
		await visitor.goto( second );
		await expect(
			visitor.locator( '.wp-block-letterplay-split-text' )
		).toBeVisible();
		await expect( marked ).toHaveCount( 0 );
		await visitor.goto( first.link );
		await expect( marked ).toHaveCount( 1 );

		await site.php( `require_once ABSPATH . 'wp-admin/includes/plugin.php';
		uninstall_plugin( 'letterplay/letterplay.php' );` );
		expect(
			await onSecond(
				'return get_option( "letterplay_settings", null );'
			)
		).toBeNull();
	}
);
