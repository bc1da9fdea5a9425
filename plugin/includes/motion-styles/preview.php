<?php
/**
 * Shows a style to those who edit the site, before visitors get it: on any page, or on a sample in the site's theme.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * The style that the address asks for, if the user may try styles.
 */
function previewed_style(): ?string {
	$id = sanitize_key( $_GET['letterplay-style'] ?? '' ); // phpcs:ignore WordPress.Security.NonceVerification.Recommended -- It changes nothing.
	return '' !== $id && can_use_presets() ? $id : null;
}

/**
 * Swaps the page for the sample.
 *
 * @param mixed $template The template that is about to be included.
 * @return mixed
 */
function show_style_sample( $template ) {
	if ( null === previewed_style() || ! isset( $_GET['letterplay-sample'] ) ) { // phpcs:ignore WordPress.Security.NonceVerification.Recommended -- It changes nothing.
		return $template;
	}
	// It stands for the middle of a page, where pictures move.
	$walk                     = new Style_Walk( active_rules(), 'content', 'page' );
	$walk->has_passed_picture = true;

	Memo::current()->content_walks[] = $walk;
	return PLUGIN_DIR . '/motion-styles/sample.php';
}
add_filter( 'template_include', __NAMESPACE__ . '\show_style_sample', PHP_INT_MAX - 1 );

/**
 * Keeps the admin bar out of the sample.
 *
 * @param mixed $is_shown Whether it shows.
 * @return mixed
 */
function hide_admin_bar_in_sample( $is_shown ) {
	return isset( $_GET['letterplay-sample'] ) ? false : $is_shown; // phpcs:ignore WordPress.Security.NonceVerification.Recommended -- It changes nothing.
}
add_filter( 'show_admin_bar', __NAMESPACE__ . '\hide_admin_bar_in_sample' );
