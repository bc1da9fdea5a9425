const { symlinkSync } = require( 'node:fs' );
const { join } = require( 'node:path' );

/** Turns a site into a network with a second site at /second/, and activates the plugin network-wide. */
async function makeNetwork( site ) {
	const { host } = new URL( site.url );
	await site.php(
		`global $wpdb;
		require_once ABSPATH . 'wp-admin/includes/upgrade.php';
		deactivate_plugins( 'letterplay/letterplay.php' );
		foreach ( $wpdb->tables( 'ms_global' ) as $table => $name ) {
			$wpdb->$table = $name;
		}
		install_network();
		populate_network( 1, $args, 'admin@example.com', 'Network' );`,
		host
	);
	site.setConstants( {
		MULTISITE: true,
		SUBDOMAIN_INSTALL: false,
		DOMAIN_CURRENT_SITE: host,
		PATH_CURRENT_SITE: '/',
	} );
	await site.php(
		`require_once ABSPATH . 'wp-admin/includes/plugin.php';
		activate_plugin( 'letterplay/letterplay.php', '', true );
		delete_option( 'rewrite_rules' );
		wpmu_create_blog( $args, '/second/', 'Second', 1 );`,
		host
	);
	// In place of the rewrite rules that a web server would have.
	symlinkSync( '.', join( site.webRoot, 'second' ) );
}

module.exports = { makeNetwork };
