<?php
/**
 * The button with which a visitor stops all motion.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const PAUSE_BLOCK = 'letterplay/pause-animations';

/**
 * Renders the Pause Animations block. The script shows the button, since it does nothing without one.
 *
 * @param array<string, mixed> $attributes The block's attributes.
 */
function render_pause_button( array $attributes ): string {
	if ( ! should_animate() ) {
		return '';
	}
	enqueue_front_script( 'pause-animations' );

	$face = static function ( string $attribute, string $label, string $icon ) use ( $attributes ): string {
		$custom = is_string( $attributes[ $attribute ] ?? null ) ? trim( html_entity_decode( $attributes[ $attribute ], ENT_QUOTES, 'UTF-8' ) ) : '';
		return sprintf(
			'<svg viewBox="0 0 24 24" width="24" height="24" aria-hidden="true"><path d="%s"/></svg><span>%s</span>',
			$icon,
			htmlspecialchars( '' === $custom ? $label : $custom, ENT_NOQUOTES, 'UTF-8' )
		);
	};

	return sprintf(
		'<div %s><button type="button" class="%s" data-letterplay-pause hidden><span>%s</span><span hidden>%s</span></button></div>',
		get_block_wrapper_attributes(),
		'is-floating' === ( $attributes['className'] ?? '' ) ? '' : esc_attr( wp_theme_get_element_class_name( 'button' ) ),
		$face( 'pauseLabel', __( 'Pause animations', 'letterplay' ), 'M7 5h3.5v14H7zm6.5 0H17v14h-3.5z' ),
		$face( 'playLabel', __( 'Play animations', 'letterplay' ), 'M8 5l11 7-11 7z' )
	);
}

/**
 * Makes the block dynamic, so that it leaves no dead button behind when the plugin is off.
 *
 * @param mixed $args The arguments of a block type.
 * @param mixed $name Its name.
 * @return mixed
 */
function add_pause_callback( $args, $name ) {
	if ( PAUSE_BLOCK === $name && is_array( $args ) ) {
		$args['render_callback'] = __NAMESPACE__ . '\render_pause_button';
	}
	return $args;
}
add_filter( 'register_block_type_args', __NAMESPACE__ . '\add_pause_callback', 10, 2 );

/**
 * Notes that the page moves without end, so its visitors need a way to stop it (WCAG 2.2.2).
 */
function offer_pause_button(): void {
	if ( is_visitor_page() ) {
		// Before the footer's scripts and styles are printed.
		add_action( 'wp_footer', __NAMESPACE__ . '\print_floating_pause_button', 15 );
	}
}

/**
 * Prints the button for the page's corner. Beside a Pause block it is a spare, since only the browser can tell whether that shows.
 */
function print_floating_pause_button(): void {
	/**
	 * Filters whether a page with an endless loop gets a floating pause button.
	 *
	 * @param bool $wanted True. The button stays hidden while a Pause Animations block shows.
	 */
	if ( apply_filters( 'letterplay_floating_pause_button', true ) ) {
		if ( settings()['offOnPhones'] ) {
			enqueue_inline_style( 'still-phones', '@media (width<' . phone_width() . 'px){.wp-block-letterplay-pause-animations.is-floating{display:none}}' );
		}
		$has_block = wp_script_is( 'letterplay-pause-animations' );
		$button    = do_blocks( '<!-- wp:' . PAUSE_BLOCK . ' {"className":"is-floating"} /-->' );
		echo $has_block ? "<template id=\"letterplay-spare-pause\">$button</template>" : $button; // phpcs:ignore WordPress.Security.EscapeOutput.OutputNotEscaped -- The block escapes its own output.
	}
}
