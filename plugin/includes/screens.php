<?php
/**
 * What a phone, a tablet and a desktop are, where the site lets its theme say.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Whether themes can name their screen sizes, as they can from WordPress 7.1.
 */
function has_theme_screens(): bool {
	return is_callable( array( \WP_Theme_JSON::class, 'get_viewport_media_queries' ) );
}

/**
 * The media query of each screen, as block visibility has them.
 *
 * @return array<string, string> Empty where the plugin's own sizes hold.
 */
function theme_screens(): array {
	if ( empty( settings()['themeScreens'] ) || ! has_theme_screens() ) {
		return array();
	}
	$queries = \WP_Theme_JSON::get_viewport_media_queries( wp_get_global_settings( array( 'viewport' ) ), array( 'include_desktop' => true ) );
	// A theme may have no size for one of them.
	$query_of = fn( string $name ): string => str_replace( '@media ', '', $queries[ "@$name" ] ?? '(width < 0px)' );
	return array(
		'phone'   => $query_of( 'mobile' ),
		'tablet'  => $query_of( 'tablet' ),
		'desktop' => $query_of( 'desktop' ),
	);
}

/**
 * A phone is narrower than this many pixels.
 */
function phone_width(): int {
	$query = theme_screens()['phone'] ?? null;
	if ( null === $query || ! preg_match( '/([\d.]+)(px|r?em)/', $query, $size ) ) {
		return 600;
	}
	// In a media query an em is the browser's default size. The theme's width is the last that counts as a phone.
	return (int) ( (float) $size[1] * ( 'px' === $size[2] ? 1 : 16 ) ) + 1;
}
