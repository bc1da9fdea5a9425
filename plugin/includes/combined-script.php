<?php
/**
 * Sends one script in place of many, where that is fewer bytes. The parts repeat some code, and compress less well apart.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * The scripts that hold others, largest first. Each is a file in shared-core/src/entries.
 */
const COMBINED_SCRIPTS = array(
	'combined'   => array( 'core', 'drag', 'gesture', 'letter-morph', 'letter-morph-full', 'letter-morph-scramble', 'letter-morph-typewriter', 'overlay', 'paint', 'replay', 'rounds', 'scroll', 'sequence', 'shape', 'split', 'spring', 'stagger' ),
	'core-split' => array( 'core', 'split' ),
);

/**
 * A byte of a combined script costs about this share of a byte of a part, once both are gzipped.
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
	// What is in the head already would play its blocks a second time.
	$is_too_late = array_filter( wp_scripts()->done, fn( string $handle ) => 1 === preg_match( '/^letterplay-(core|letter-morph)/', $handle ) );

	foreach ( COMBINED_SCRIPTS as $whole => $names ) {
		$parts = array_filter( $names, fn( string $name ) => wp_script_is( "letterplay-$name" ) );
		$size  = array_sum( array_map( __NAMESPACE__ . '\front_script_size', $parts ) );
		if ( $parts && ! $is_too_late && $size > COMBINED_COMPRESSION * front_script_size( $whole ) ) {
			enqueue_front_script( $whole );
		}
		foreach ( wp_script_is( "letterplay-$whole" ) ? $parts : array() as $name ) {
			wp_dequeue_script( "letterplay-$name" );
		}
	}
}
add_action( 'wp_print_scripts', __NAMESPACE__ . '\combine_scripts' );
add_action( 'wp_print_footer_scripts', __NAMESPACE__ . '\combine_scripts', 1 );
