<?php
/**
 * The scripts and styles that visitors load, each only when a block asks for it.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * The address of a built file.
 *
 * @param string $path Its path under `build/`.
 * @return non-empty-string
 */
function build_url( string $path ): string {
	return plugins_url( 'build', PLUGIN_FILE ) . "/$path";
}

/**
 * Loads a front-end script, and the stylesheet of the same name if there is one.
 *
 * @param string $name A file under `build/front/`, without its extension.
 */
function enqueue_front_script( string $name ): void {
	$handle = "letterplay-$name";
	if ( in_array( $handle, wp_scripts()->queue, true ) || ! is_visitor_page() ) {
		return;
	}
	$manifest = script_manifest();
	if ( in_array( $name, $manifest['scripts'], true ) ) {
		wp_enqueue_script(
			$handle,
			build_url( "front/$name.js" ),
			array(),
			$manifest['version'],
			array(
				'strategy'  => 'defer',
				'in_footer' => false,
			)
		);
	}
	enqueue_built_style( $name, "front/$name.css" );
}

/**
 * Prints a built stylesheet in the head, if there is such a file.
 *
 * @param string $name What to call it.
 * @param string $path Its path under `build/`.
 */
function enqueue_built_style( string $name, string $path ): void {
	$file = PLUGIN_DIR . "/build/$path";
	if ( ! in_array( "letterplay-$name", wp_styles()->queue, true ) && is_file( $file ) ) {
		enqueue_inline_style( $name, (string) file_get_contents( $file ) ); // phpcs:ignore WordPress.WP.AlternativeFunctions.file_get_contents_file_get_contents -- A local file.
	}
}

/**
 * Prints some CSS in the head, once.
 *
 * @param string $name What to call it.
 * @param string $css  Trusted CSS.
 */
function enqueue_inline_style( string $name, string $css ): void {
	$handle = "letterplay-$name";
	if ( in_array( $handle, wp_styles()->queue, true ) || ! is_visitor_page() ) {
		return;
	}
	if ( wp_register_style( $handle, false, array(), VERSION ) ) {
		wp_add_inline_style( $handle, trim( $css ) );
	}
	wp_enqueue_style( $handle );
}

/**
 * Offers the library to themes. It loads only where one of their modules imports it.
 */
function register_core_module(): void {
	wp_register_script_module( '@letterplay/core', build_url( 'module/core.js' ), array(), VERSION );
}
add_action( 'init', __NAMESPACE__ . '\register_core_module' );
