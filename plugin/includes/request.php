<?php
/**
 * What the blocks of this request are being rendered for.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Whether only the words of what is being rendered will be kept.
 */
function is_text_only(): bool {
	return doing_filter( 'get_the_excerpt' ) || is_feed();
}

/**
 * Whether what is being rendered now should move. REST responses do, for headless sites and "load more".
 */
function should_animate(): bool {
	return ( Memo::current()->enabled ??= ( settings()['enabled'] ?? false ) && ! is_editor_render() ) && ! is_text_only();
}

/**
 * Whether the editor is asking for a block to show in its canvas.
 */
function is_editor_render(): bool {
	$route = $GLOBALS['wp']->query_vars['rest_route'] ?? null;
	return is_string( $route ) && 0 === strpos( $route, '/wp/v2/block-renderer/' );
}

/**
 * Whether what is being rendered now goes into a page for visitors, and so needs its assets.
 */
function is_visitor_page(): bool {
	return ! is_admin() && ! wp_is_serving_rest_request() && ! is_text_only();
}

/**
 * Lets the plugin's text into automatic excerpts, which leave out blocks that they do not know.
 *
 * @param mixed $blocks Block names.
 * @return mixed
 */
function allow_text_in_excerpts( $blocks ) {
	return is_array( $blocks ) ? array_merge( $blocks, TEXT_BLOCKS ) : $blocks;
}
add_filter( 'excerpt_allowed_blocks', __NAMESPACE__ . '\allow_text_in_excerpts' );

/**
 * Lets automatic excerpts look inside a Scroll Reveal.
 *
 * @param mixed $blocks Block names.
 * @return mixed
 */
function allow_wrapper_in_excerpts( $blocks ) {
	return is_array( $blocks ) ? array_merge( $blocks, array( 'letterplay/scroll-reveal' ) ) : $blocks;
}
add_filter( 'excerpt_allowed_wrapper_blocks', __NAMESPACE__ . '\allow_wrapper_in_excerpts' );
