<?php
/**
 * The screen at Settings → Letterplay.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const SETTINGS_PAGE = 'letterplay';

/**
 * Adds the screen to the menu.
 */
function add_settings_screen(): void {
	$title = __( 'Letterplay', 'letterplay' );
	$hook  = add_options_page( $title, $title, MANAGE_CAPABILITY, SETTINGS_PAGE, __NAMESPACE__ . '\print_settings_screen' );
	if ( $hook ) {
		add_action( "admin_print_styles-$hook", fn() => enqueue_admin_entry( 'letterplay-settings', 'settings' ) );
	}
}
add_action( 'admin_menu', __NAMESPACE__ . '\add_settings_screen' );

/**
 * Prints the frame that the script fills.
 */
function print_settings_screen(): void {
	printf( '<div class="wrap"><h1>%s</h1>', esc_html( get_admin_page_title() ) );
	wp_admin_notice(
		esc_html__( 'This screen needs JavaScript.', 'letterplay' ),
		array(
			'type'               => 'error',
			'additional_classes' => array( 'hide-if-js' ),
		)
	);
	echo '<div id="letterplay-settings"></div></div>';
}

/**
 * Links to the screen from the list of plugins.
 *
 * @param mixed $links The plugin's links.
 * @return mixed
 */
function add_settings_link( $links ) {
	if ( is_array( $links ) && can_manage() ) {
		array_unshift( $links, sprintf( '<a href="%s">%s</a>', esc_url( settings_url() ), esc_html__( 'Settings', 'letterplay' ) ) );
	}
	return $links;
}
add_filter( 'plugin_action_links_' . plugin_basename( PLUGIN_FILE ), __NAMESPACE__ . '\add_settings_link' );

/**
 * The screen's address.
 */
function settings_url(): string {
	return admin_url( 'options-general.php?page=' . SETTINGS_PAGE );
}
