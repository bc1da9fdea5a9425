<?php
/**
 * Removes the plugin's options from every site. Posts are left as they are.
 *
 * @package Letterplay
 */

defined( 'WP_UNINSTALL_PLUGIN' ) || exit;

( static function (): void {
	$options = array( 'letterplay_settings', 'letterplay_presets', 'letterplay_motion_styles', 'letterplay_pointer' );
	if ( ! is_multisite() ) {
		array_map( 'delete_option', $options );
		return;
	}

	$sites = get_sites(
		array(
			'fields' => 'ids',
			'number' => 0,
		)
	);
	foreach ( $sites as $site ) {
		foreach ( $options as $option ) {
			delete_blog_option( $site, $option );
		}
	}
} )();
