<?php
/**
 * Smooth scrolling, page transitions and layout changes. None loads anything until it is turned on.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Loads smooth scrolling. Its settings go as CSS, so the page needs no inline script.
 */
function enqueue_smooth_scroll(): void {
	$settings = settings();
	if ( empty( $settings['smoothScroll'] ) || ! should_animate() ) {
		return;
	}
	$css = sprintf( '--letterplay-damping:%.3F', $settings['smoothDamping'] );
	if ( $settings['anchorOffset'] ) {
		$css .= sprintf( ';scroll-padding-top:calc(%dpx + var(--wp-admin--admin-bar--height,0px))', $settings['anchorOffset'] );
	}
	enqueue_inline_style( 'smooth-scroll', ":root{{$css}}" );
	enqueue_front_script( 'smooth-scroll' );
}
add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\enqueue_smooth_scroll' );

/**
 * Loads page transitions. The script is inline, as it must listen before the first frame.
 */
function enqueue_page_transitions(): void {
	$style  = settings()['pageTransition'] ?? 'none';
	$script = PLUGIN_DIR . '/build/front/page-transitions.js';
	$handle = 'letterplay-page-transitions';
	if ( 'none' === $style || ! should_animate() || ! is_file( $script ) ) {
		return;
	}
	enqueue_built_style( 'page-transitions', 'front/page-transitions.css' );
	wp_add_inline_style( $handle, ":root{--letterplay-leave:letterplay-$style-out;--letterplay-arrive:letterplay-$style}" );

	wp_register_script( $handle, false, array(), VERSION, false );
	wp_add_inline_script( $handle, (string) file_get_contents( $script ) ); // phpcs:ignore WordPress.WP.AlternativeFunctions.file_get_contents_file_get_contents -- A local file.
	wp_enqueue_script( $handle );
	add_action( 'wp_footer', __NAMESPACE__ . '\print_parsed_marker', 0 );
}
add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\enqueue_page_transitions' );

/**
 * Prints what the first frame waits for while a post glides in.
 */
function print_parsed_marker(): void {
	echo '<template id="letterplay-parsed"></template>';
}

/**
 * Marks a container whose layout changes are animated.
 *
 * @param mixed $html  The block's HTML.
 * @param mixed $block The parsed block. Nothing has validated its attributes.
 * @return mixed
 */
function render_layout_changes( $html, $block ) {
	if ( true !== ( $block['attrs']['metadata']['letterplay']['layout'] ?? null ) ) {
		return $html;
	}
	if ( ! is_string( $html ) || ! should_animate() || is_inner_pass( $block ) ) {
		return $html;
	}
	$tags = new \WP_HTML_Tag_Processor( $html );
	if ( next_visible_tag( $tags ) ) {
		$tags->set_attribute( 'data-letterplay-layout', '' );
		enqueue_front_script( 'layout' );
	}
	return $tags->get_updated_html();
}
add_filter( 'render_block', __NAMESPACE__ . '\render_layout_changes', 20, 2 );
