const { test, expect } = require( '@playwright/test' );

test( 'uninstalling removes the options from every site of a network', async () => {
	const { startSite } = await import( '../../bin/wordpress/site.mjs' );
	const site = await startSite( { release: process.env.LETTERPLAY_RELEASE } );
	try {
		const host = new URL( site.url ).host;
		await site.php(
			`require_once ABSPATH . 'wp-admin/includes/upgrade.php';
			foreach ( $GLOBALS['wpdb']->tables( 'ms_global' ) as $table => $name ) {
				$GLOBALS['wpdb']->$table = $name;
			}
			install_network();
			populate_network( 1, $args, get_option( 'admin_email' ), 'Network' );`,
			host
		);
		site.setConstants( {
			MULTISITE: true,
			SUBDOMAIN_INSTALL: false,
			DOMAIN_CURRENT_SITE: host,
			PATH_CURRENT_SITE: '/',
		} );

		const counts = await site.php(
			`require_once ABSPATH . 'wp-admin/includes/plugin.php';
			$sites   = array( 1, wp_insert_site( array( 'domain' => $args, 'path' => '/second/' ) ) );
			$options = array( Letterplay\\SETTINGS_OPTION, Letterplay\\PRESETS_OPTION );
			$count   = fn() => array_map( fn( $id ) => count( array_filter( $options, fn( $name ) => get_blog_option( $id, $name ) ) ), $sites );
			foreach ( $sites as $id ) {
				array_map( fn( $name ) => update_blog_option( $id, $name, array( 1 ) ), $options );
			}
			$before = $count();
			uninstall_plugin( 'letterplay/letterplay.php' );
			return array( $before, $count() );`,
			host
		);
		expect( counts ).toEqual( [ [ 2, 2 ], [ 0, 0 ] ] );
	} finally {
		await site.stop();
	}
} );
