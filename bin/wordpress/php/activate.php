<?php
/**
 * Activates the plugin.
 *
 * @package Letterplay
 */

require_once ABSPATH . 'wp-admin/includes/plugin.php';

$result = activate_plugin( 'letterplay/letterplay.php' );

if ( is_wp_error( $result ) ) {
	wp_die( esc_html( $result->get_error_message() ) );
}
