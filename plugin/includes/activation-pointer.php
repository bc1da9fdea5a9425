<?php
/**
 * The one notice that the plugin shows: after its first activation, it points to the motion styles.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const POINTER_OPTION = 'letterplay_pointer';
const DISMISS_ACTION = 'letterplay_dismiss_pointer';

/**
 * Has the notice shown until it is followed or dismissed.
 */
function offer_pointer(): void {
	add_option( POINTER_OPTION, 1, '', false );
}

/**
 * Takes it away, for everyone.
 */
function forget_pointer(): void {
	delete_option( POINTER_OPTION );
}
add_action( 'load-settings_page_' . SETTINGS_PAGE, __NAMESPACE__ . '\forget_pointer' );

/**
 * Prints it on the list of plugins and the dashboard.
 */
function print_pointer(): void {
	$screen = get_current_screen();
	if ( ! $screen || ! in_array( $screen->id, array( 'plugins', 'dashboard' ), true ) || ! can_manage() || ! get_option( POINTER_OPTION ) || 'none' !== settings()['motionStyle'] ) {
		return;
	}
	wp_admin_notice(
		sprintf(
			'<p>%s</p><p><a class="button button-primary" href="%s">%s</a> <a class="button" href="%s">%s</a></p>',
			esc_html__( 'Letterplay can animate your whole site at once, without changing any page.', 'letterplay' ),
			esc_url( settings_url() . '#motion-style' ),
			esc_html__( 'Choose a motion style', 'letterplay' ),
			esc_url( wp_nonce_url( admin_url( 'admin-post.php?action=' . DISMISS_ACTION ), DISMISS_ACTION ) ),
			esc_html__( 'Dismiss', 'letterplay' )
		),
		array(
			'type'           => 'info',
			'id'             => 'letterplay-pointer',
			'paragraph_wrap' => false,
		)
	);
}
add_action( 'admin_notices', __NAMESPACE__ . '\print_pointer' );

/**
 * Answers the Dismiss button.
 */
function dismiss_pointer(): void {
	check_admin_referer( DISMISS_ACTION );
	if ( can_manage() ) {
		forget_pointer();
	}
	$back = wp_get_referer();
	wp_safe_redirect( $back ? remove_query_arg( 'activate', $back ) : admin_url() );
	exit;
}
add_action( 'admin_post_' . DISMISS_ACTION, __NAMESPACE__ . '\dismiss_pointer' );
