<?php
/**
 * Renders Marquee: its blocks once, on a track inside a window. The script adds the copies.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const MARQUEE_ATTRIBUTE = 'data-letterplay-marquee';

/**
 * Makes stored options ready to play. The twin of `resolveMarquee` in shared-core/src/schema/marquee.ts.
 *
 * @param mixed $stored The block's `options`, however damaged.
 * @return array<string, mixed>
 */
function resolve_marquee( $stored ): array {
	$fields = data( 'marquee' )['fields'];
	return clean_fields( $fields, $stored ) + defaults_of( $fields );
}

/**
 * The media query of each screen on which a marquee stands still.
 *
 * @param string[] $names The screens that its author chose.
 * @return array<string, string> By screen.
 */
function marquee_still_screens( array $names ): array {
	$queries = theme_screens() + array(
		'phone'   => '(width<600px)',
		'tablet'  => '(600px<=width<1024px)',
		'desktop' => '(width>=1024px)',
	);
	return wp_array_slice_assoc( $queries, array_merge( $names, settings()['offOnPhones'] ? array( 'phone' ) : array() ) );
}

/**
 * The opening tag of a marquee's window.
 *
 * @param array<string, mixed> $options Clean options.
 */
function marquee_window( array $options ): string {
	$classes = array( 'letterplay-marquee__window' );
	$style   = "--letterplay-gap:{$options['gap']}px;--letterplay-item:{$options['itemWidth']}px";
	if ( in_array( $options['direction'] ?? null, array( 'up', 'down' ), true ) ) {
		$classes[] = 'is-upright';
		$style    .= ";--letterplay-height:{$options['height']}px";
	}

	$screens = marquee_still_screens( $options['offOn'] ?? array() );
	foreach ( $screens as $name => $query ) {
		// There it does not wait for the script as a band.
		$classes[] = "is-still-on-$name";
		enqueue_inline_style( "marquee-$name", "@media $query{.is-still-on-{$name}[" . MARQUEE_ATTRIBUTE . ']{animation:none}}' );
	}
	$options['offOn'] = array_values( $screens );

	$tags = new \WP_HTML_Tag_Processor( '<div>' );
	$tags->next_tag();
	$tags->set_attribute( 'class', implode( ' ', $classes ) );
	$tags->set_attribute( 'style', $style );
	if ( should_animate() ) {
		$tags->set_attribute( MARQUEE_ATTRIBUTE, attribute_json( $options ) );
	}
	return $tags->get_updated_html();
}

/**
 * Takes the motion from the marquees inside another, whose copies could not keep in step.
 *
 * @param string $html The outer one's blocks.
 */
function still_inner_marquees( string $html ): string {
	if ( ! str_contains( $html, MARQUEE_ATTRIBUTE ) ) {
		return $html;
	}
	$tags = new \WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag( array( 'class_name' => 'letterplay-marquee__window' ) ) ) {
		$tags->remove_attribute( MARQUEE_ATTRIBUTE );
	}
	return $tags->get_updated_html();
}

/**
 * Whether some HTML has anything to click or to fill in.
 *
 * @param string $html The HTML.
 */
function has_controls( string $html ): bool {
	$tags = new \WP_HTML_Tag_Processor( $html );
	while ( $tags->next_tag() ) {
		if ( in_array( $tags->get_tag(), array( 'A', 'BUTTON', 'INPUT', 'SELECT', 'TEXTAREA', 'SUMMARY' ), true ) || null !== $tags->get_attribute( 'tabindex' ) ) {
			return true;
		}
	}
	return false;
}

/**
 * Loads the band's scripts, and offers visitors a way to stop it.
 *
 * @param array<string, mixed> $options Clean options.
 * @param string               $items   The HTML of its blocks.
 */
function enqueue_marquee( array $options, string $items ): void {
	if ( should_animate() ) {
		if ( ! empty( $options['scrollSpeed'] ) || ! empty( $options['scrollDirection'] ) ) {
			enqueue_front_script( 'marquee-pace' );
		}
		// A tap or the Tab key must not wait for a download.
		if ( has_controls( $items ) ) {
			enqueue_front_script( 'marquee-attention' );
		}
		enqueue_front_script( 'marquee' );
		offer_pause_button();
	}
}

/**
 * Puts the saved blocks on their track. An empty marquee is left out.
 *
 * @param mixed $html  The block's HTML.
 * @param mixed $block The parsed block. Nothing has validated its attributes.
 * @return mixed
 */
function render_marquee( $html, $block ) {
	if ( ! is_string( $html ) || is_text_only() || ! preg_match( '#^\s*<div\b(?:[^>"]++|"[^"]*+")*+>#', $html, $opening ) ) {
		return $html;
	}
	$start = strlen( $opening[0] );
	$end   = (int) strrpos( $html, '</div>' );
	if ( $end < $start ) {
		return $html;
	}
	$items = substr( $html, $start, $end - $start );
	if ( '' === trim( $items ) ) {
		return '';
	}
	$options = resolve_marquee( $block['attrs']['options'] ?? null );
	enqueue_marquee( $options, $items );

	$tags = new \WP_HTML_Tag_Processor( $opening[0] );
	$tags->next_tag();
	$tags->remove_class( 'is-layout-flex' );

	// The track's styles are inline because optimisers drop stylesheets, and headless sites have none.
	return $tags->get_updated_html()
		. marquee_window( $options )
		. '<div class="letterplay-marquee__track" style="display:flex;flex-flow:inherit;gap:inherit">'
		. still_inner_marquees( $items )
		. '</div></div>'
		. substr( $html, $end );
}
add_filter( 'render_block_letterplay/marquee', __NAMESPACE__ . '\render_marquee', 10, 2 );

/**
 * Lets automatic excerpts look inside a Marquee.
 *
 * @param mixed $blocks Block names.
 * @return mixed
 */
function allow_marquee_in_excerpts( $blocks ) {
	return is_array( $blocks ) ? array_merge( $blocks, array( 'letterplay/marquee' ) ) : $blocks;
}
add_filter( 'excerpt_allowed_wrapper_blocks', __NAMESPACE__ . '\allow_marquee_in_excerpts' );
