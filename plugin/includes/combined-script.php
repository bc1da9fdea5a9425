<?php
/**
 * Sends one script in place of many, where that is fewer bytes. The parts repeat some code, and compress less well apart.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * What shared-core/src/bundles/combined.ts holds.
 */
const COMBINED_PARTS = array(
	'core',
	'drag',
	'gesture',
	'letter-morph',
	'letter-morph-full',
	'paint',
	'replay',
	'rounds',
	'scroll',
	'sequence',
	'shape',
	'split',
	'spring',
	'stagger',
);

/**
 * A byte of the combined script costs this share of a byte of a part, once both are gzipped.
 */
const COMBINED_COMPRESSION = 0.87;

/**
 * The size of a front-end script in bytes.
 *
 * @param string $name A file under `build/front/`, without its extension.
 */
function front_script_size( string $name ): int {
	return (int) filesize( PLUGIN_DIR . "/build/front/$name.js" );
}

/**
 * Swaps the parts for the whole, just before scripts are printed.
 */
function combine_scripts(): void {
	$parts = array_filter( COMBINED_PARTS, fn( string $name ) => wp_script_is( "letterplay-$name" ) );
	if ( ! $parts ) {
		return;
	}
	if ( ! wp_script_is( 'letterplay-combined' ) ) {
		// A part that is in the head already would play its blocks a second time.
		$is_too_late = array_filter( $parts, fn( string $name ) => wp_script_is( "letterplay-$name", 'done' ) );
		$size        = array_sum( array_map( __NAMESPACE__ . '\front_script_size', $parts ) );
		if ( $is_too_late || $size <= COMBINED_COMPRESSION * front_script_size( 'combined' ) ) {
			return;
		}
		enqueue_front_script( 'combined' );
	}
	foreach ( $parts as $name ) {
		wp_dequeue_script( "letterplay-$name" );
	}
}
add_action( 'wp_print_scripts', __NAMESPACE__ . '\combine_scripts' );
add_action( 'wp_print_footer_scripts', __NAMESPACE__ . '\combine_scripts', 1 );
