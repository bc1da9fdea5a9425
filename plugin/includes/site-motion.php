<?php
/**
 * Smooth scrolling, page transitions, flying letters and layout changes. None loads anything until it is turned on.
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
 * Prints a built script in the head, with its stylesheet. Only an inline script can listen before the first frame without holding it up.
 *
 * @param string $name A file under `build/front/`, without its extension.
 */
function enqueue_before_first_frame( string $name ): void {
	$script = PLUGIN_DIR . "/build/front/$name.js";
	if ( is_file( $script ) ) {
		enqueue_built_style( $name, "front/$name.css" );
		wp_register_script( "letterplay-$name", false, array(), VERSION, false );
		wp_add_inline_script( "letterplay-$name", (string) file_get_contents( $script ) ); // phpcs:ignore WordPress.WP.AlternativeFunctions.file_get_contents_file_get_contents -- A local file.
		wp_enqueue_script( "letterplay-$name" );
	}
}

/**
 * Whether one page gives way to the next by a transition.
 */
function has_page_transition(): bool {
	return 'none' !== ( settings()['pageTransition'] ?? 'none' ) && should_animate();
}

/**
 * Loads flying letters and page transitions. The letters listen first, so that a title that flies does not glide too.
 */
function enqueue_page_transitions(): void {
	if ( ! empty( settings()['flyingLetters'] ) && should_animate() ) {
		enqueue_before_first_frame( 'flying-letters' );
	}
	if ( has_page_transition() ) {
		$style = settings()['pageTransition'];
		enqueue_before_first_frame( 'page-transitions' );
		wp_add_inline_style( 'letterplay-page-transitions', ":root{--letterplay-leave:letterplay-$style-out;--letterplay-arrive:letterplay-$style}" );
		add_action( 'wp_footer', __NAMESPACE__ . '\print_parsed_marker', 0 );
	}
}
add_action( 'wp_enqueue_scripts', __NAMESPACE__ . '\enqueue_page_transitions' );

/**
 * Prints what the first frame waits for while a post glides in.
 */
function print_parsed_marker(): void {
	echo '<template id="letterplay-parsed"></template>';
}

/**
 * Marks a block that glides into its namesake on the next page.
 *
 * @param mixed $html  The block's HTML.
 * @param mixed $block The parsed block. Nothing has validated its attributes.
 * @return mixed
 */
function render_glide_name( $html, $block ) {
	$name = $block['attrs']['metadata']['letterplay']['glide'] ?? null;
	if ( ! is_string( $name ) || '' === trim( $name ) || ! is_string( $html ) || ! has_page_transition() || is_inner_pass( $block ) ) {
		return $html;
	}
	$tags = new \WP_HTML_Tag_Processor( $html );
	if ( next_visible_tag( $tags ) ) {
		// Case and spacing do not count, and the hash is a valid CSS name in any script.
		$slug = sanitize_title( $name );
		$tags->set_attribute( 'data-letterplay-glide', hash( 'crc32b', '' === $slug ? $name : $slug ) );
	}
	return $tags->get_updated_html();
}
add_filter( 'render_block', __NAMESPACE__ . '\render_glide_name', 20, 2 );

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
