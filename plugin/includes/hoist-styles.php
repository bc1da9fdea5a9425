<?php
/**
 * Moves the styles into the head in a classic theme, which prints the head before it renders any block.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Buffers the page of a classic theme.
 *
 * @param mixed $template The template that is about to be included.
 * @return mixed The same.
 */
function buffer_classic_template( $template ) {
	if ( $template && ! wp_is_block_theme() ) {
		ob_start( __NAMESPACE__ . '\hoist_styles' );
	}
	return $template;
}
add_filter( 'template_include', __NAMESPACE__ . '\buffer_classic_template', PHP_INT_MAX );

/**
 * Moves the plugin's styles from the footer, where they would come too late to stop a flash.
 *
 * @param string $page The page's HTML.
 */
function hoist_styles( string $page ): string {
	$head_end = stripos( $page, '</head>' );
	if ( false === $head_end || ! preg_match_all( '#<style\b[^>]*\bid=["\']letterplay-[a-z-]+-inline-css["\'][^>]*>.*?</style>#s', $page, $late, 0, $head_end ) ) {
		return $page;
	}
	return substr( $page, 0, $head_end ) . implode( '', $late[0] ) . str_replace( $late[0], '', substr( $page, $head_end ) );
}
