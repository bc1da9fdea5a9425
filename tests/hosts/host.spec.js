const { test, expect } = require( '../support/wordpress' );

test(
	'the site is the kind that its project names',
	{ tag: '@host' },
	async ( { site, host } ) => {
		const actual = await site.php(
			`global $wpdb;
		return array(
			'php'       => PHP_VERSION,
			'classic'   => ! wp_is_block_theme(),
			'mariaDb'   => false !== strpos( $wpdb->db_server_info(), 'MariaDB' ),
			'multisite' => is_multisite(),
		);`
		);
		expect( actual ).toEqual( {
			php: expect.stringMatching( `^${ host.embeddedPhp ?? '' }` ),
			classic: host.theme === 'classic',
			mariaDb: !! host.mariaDb,
			multisite: !! host.multisite,
		} );
		expect( site.version ).toMatch(
			host.release === 'oldest' ? /^6\.8/ : /^[7-9]\./
		);
	}
);

test(
	'every block of the showcase plays and is left in sight',
	{ tag: '@host' },
	async ( { site, visitor } ) => {
		await visitor.addInitScript( () => {
			window.ended = 0;
			addEventListener( 'letterplay:end', () => window.ended++ );
		} );
		await visitor.goto( ( await site.showcase() ).link );

		const animated = await visitor
			.locator( '[data-letterplay*=entrance]' )
			.all();
		expect( animated.length ).toBeGreaterThan( 10 );
		for ( const block of animated ) {
			await block.evaluate( ( element ) =>
				element.scrollIntoView( { block: 'center' } )
			);
			await expect( block ).not.toHaveClass( /letterplay-wait/ );
			await expect( block ).toHaveCSS( 'opacity', '1' );
		}
		await expect
			.poll( () => visitor.evaluate( () => window.ended ) )
			.toBeGreaterThan( 5 );
	}
);

test(
	'settings are saved, and uninstalling removes them',
	{ tag: '@host' },
	async ( { site, requestUtils } ) => {
		const stored = () =>
			site.php( 'return get_option( "letterplay_settings", null );' );

		await requestUtils.rest( {
			method: 'POST',
			path: '/letterplay/v1/settings',
			data: { offOnPhones: true },
		} );
		expect( await stored() ).toEqual( { offOnPhones: true } );

		await site.php( `require_once ABSPATH . 'wp-admin/includes/plugin.php';
		uninstall_plugin( 'letterplay/letterplay.php' );` );
		expect( await stored() ).toBeNull();
	}
);
