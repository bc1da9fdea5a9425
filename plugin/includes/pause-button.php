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
 * Notes that the page moves without end, so its visitors need a way to stop it (WCAG 2.2.2).
 */
function offer_pause_button(): void {
	if ( is_visitor_page() ) {
		// Before the footer's scripts and styles are printed.
		add_action( 'wp_footer', __NAMESPACE__ . '\print_floating_pause_button', 15 );
	}
}

/**
 * Prints the button in a corner of a page that has none of its own.
 */
function print_floating_pause_button(): void {
	/**
	 * Filters whether a page with an endless loop gets a floating pause button.
	 *
	 * @param bool $wanted False if the page has a Pause Animations block.
	 */
	if ( apply_filters( 'letterplay_floating_pause_button', empty( Memo::$values['has_pause_button'] ) ) ) {
		echo do_blocks( '<!-- wp:' . PAUSE_BLOCK . ' {"className":"is-floating"} /-->' ); // phpcs:ignore WordPress.Security.EscapeOutput.OutputNotEscaped -- The block escapes its own output.
	}
}
