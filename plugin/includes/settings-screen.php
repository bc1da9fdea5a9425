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
		add_action( "admin_print_styles-$hook", fn() => enqueue_admin_entry( 'letterplay-settings', 'settings', settings_screen_data() ) );
	}
}
add_action( 'admin_menu', __NAMESPACE__ . '\add_settings_screen' );

/**
 * What the screen's controls offer.
 *
 * @return array<string, mixed>
 */
function settings_screen_data(): array {
	$block_titles = array();
	foreach ( \WP_Block_Type_Registry::get_instance()->get_all_registered() as $name => $type ) {
		$block = whole_block( array( 'blockName' => $name ) );
		if ( $type->title && ! is_left_alone( $block ) && ! has_own_animation( $block ) ) {
			$block_titles[ $name ] = $type->title;
		}
	}
	natcasesort( $block_titles );

	return array(
		'blockTitles'     => $block_titles,
		'postTypes'       => wp_list_pluck( array_map( 'get_post_type_object', styled_post_types() ), 'label', 'name' ),
		'hasThemeScreens' => has_theme_screens(),
	);
}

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
