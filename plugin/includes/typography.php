<?php
/**
 * Loads the script for demanding text with the page, and saves the splitter a round trip to fetch it.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Loads what the text calls for: the typography for scripts beyond Latin, Greek and Cyrillic, and for formats that draw more than letters.
 *
 * @param string $html A block whose text will be cut into pieces.
 */
function enqueue_typography_for( string $html ): void {
	if ( preg_match( '/[^\x00-\xAC\xAE-\x{52F}\x{1E00}-\x{2BFF}]|<(mark|code|kbd|img|ruby|li|bdo)\b|letterplay-ignore/u', $html ) ) {
		enqueue_front_script( 'typography' );
	}
}

/**
 * Loads what keeps the pieces of a link in its colour, which changes under the pointer however brief the entrance.
 *
 * @param string $html A block whose text will be cut into pieces.
 */
function enqueue_looks_for( string $html ): void {
	if ( false !== strpos( $html, '<a ' ) ) {
		enqueue_front_script( 'looks' );
	}
}

/**
 * Loads the quicker way to place letters, for a text long enough to repeat its pairs of them.
 *
 * @param string $html A block whose text will be cut into letters.
 */
function enqueue_pairs_for( string $html ): void {
	if ( strlen( wp_strip_all_tags( $html ) ) > 300 ) {
		enqueue_front_script( 'pairs' );
	}
}

/**
 * Loads the typography that a Letter Morph calls for, if it will move.
 *
 * @param mixed $html The rendered block.
 * @return mixed The same.
 */
function enqueue_morph_typography( $html ) {
	if ( is_string( $html ) && false !== strpos( $html, 'data-letterplay-morph' ) ) {
		enqueue_typography_for( $html );
	}
	return $html;
}
add_filter( 'render_block_letterplay/letter-morph', __NAMESPACE__ . '\enqueue_morph_typography', 20 );
