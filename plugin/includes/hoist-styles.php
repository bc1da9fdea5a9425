<?php
/**
 * Moves the styles into the head in a classic theme, which prints the head before it renders any block.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Buffers the page of a classic theme, unless WordPress does so itself or nothing on it can move.
 *
 * @param mixed $template The template that is about to be included.
 * @return mixed The same.
 */
function buffer_classic_template( $template ) {
	if ( $template && ! wp_is_block_theme() && ! core_hoists_styles() && classic_page_may_move() ) {
		ob_start( __NAMESPACE__ . '\hoist_styles' );
	}
	return $template;
}
add_filter( 'template_include', __NAMESPACE__ . '\buffer_classic_template', PHP_INT_MAX );

/**
 * Whether WordPress moves late styles into the head, as it does from 6.9 unless a site opts out.
 */
function core_hoists_styles(): bool {
	return function_exists( 'wp_should_output_buffer_template_for_enhancement' )
		&& has_action( 'wp_template_enhancement_output_buffer_started', 'wp_hoist_late_printed_styles' )
		&& wp_should_output_buffer_template_for_enhancement();
}

/**
 * Whether the posts or the widgets of this page hold an animation, or a block that fetches other blocks.
 */
function classic_page_may_move(): bool {
	$widgets = get_option( 'widget_block' );
	$markup  = array_merge(
		array_column( $GLOBALS['wp_query']->posts ?? array(), 'post_content' ),
		array_column( is_array( $widgets ) ? $widgets : array(), 'content' )
	);

	/**
	 * Filters whether a classic theme's page may have an animation, and so is buffered to get its styles into the head.
	 *
	 * @param bool $may_move Whether its posts or widgets suggest so.
	 */
	return should_animate() && apply_filters(
		'letterplay_page_may_move',
		(bool) preg_grep( active_rules() ? '/<!-- wp:/' : '/letterplay|<!-- wp:(block|pattern|template-part|navigation|post-content) /', $markup )
	);
}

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
