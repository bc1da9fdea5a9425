<?php
/**
 * Plugin Name: Local site
 * Description: Keeps a development site offline, and away from the plugin's source files.
 *
 * @package Letterplay
 */

namespace Letterplay\LocalSite;

/**
 * Stops a change to the plugin's folder while it is a link to the checkout.
 *
 * @param string $path A plugin's folder.
 */
function protect_checkout( string $path ): void {
	if ( 'letterplay' === basename( $path ) && is_link( WP_PLUGIN_DIR . '/letterplay' ) ) {
		wp_die( 'This site runs Letterplay from your checkout, so it cannot be deleted or replaced here.' );
	}
}

add_action( 'delete_plugin', fn( string $file ) => protect_checkout( dirname( $file ) ) );

add_filter(
	'upgrader_source_selection',
	function ( $source ) {
		if ( is_string( $source ) ) {
			protect_checkout( $source );
		}
		return $source;
	}
);

// WordPress logs a warning each time it fails to reach wordpress.org, so it gets an empty answer.
add_filter(
	'pre_http_request',
	fn( $response, array $request, string $url ) => 'api.wordpress.org' === wp_parse_url( $url, PHP_URL_HOST )
		? array(
			'headers'  => array(),
			'body'     => '[]',
			'response' => array(
				'code'    => 503,
				'message' => 'Offline',
			),
		)
		: $response,
	10,
	3
);

add_filter( 'should_load_remote_block_patterns', '__return_false' );
remove_action( 'enqueue_block_editor_assets', 'wp_enqueue_editor_block_directory_assets' );
