<?php
/**
 * Adds attributes to a block's HTML.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Encodes a value for a data attribute, in quotes of either kind.
 *
 * Its strings hold no character that HTML, kses, texturizing or a shortcode would act on,
 * so it also reads the same however a version of WordPress escapes attributes.
 *
 * @param mixed $value Anything that JSON can hold.
 */
function attribute_json( $value ): string {
	$json = (string) wp_json_encode( $value, JSON_HEX_TAG | JSON_HEX_AMP | JSON_HEX_APOS | JSON_HEX_QUOT );
	// Quotes in strings are hex by now, so those that are left pair up. Strings with no bracket are skipped.
	return (string) preg_replace_callback(
		'/"[^"\[]*+"(*SKIP)(*FAIL)|"[^"]*+"/',
		fn( array $text ) => str_replace( array( '[', ']' ), array( '\u005B', '\u005D' ), $text[0] ),
		$json
	);
}

/**
 * Moves to the next element that can be seen, past a leading style or script.
 *
 * @param \WP_HTML_Tag_Processor $tags The HTML.
 * @return bool Whether there is one.
 */
function next_visible_tag( \WP_HTML_Tag_Processor $tags ): bool {
	$templates = 0;
	while ( $tags->next_tag( array( 'tag_closers' => 'visit' ) ) ) {
		$name = $tags->get_tag();
		if ( 'TEMPLATE' === $name || 'NOSCRIPT' === $name ) {
			$templates += $tags->is_tag_closer() ? -1 : 1;
		} elseif ( $templates <= 0 && ! $tags->is_tag_closer() && ! in_array( $name, array( 'STYLE', 'SCRIPT', 'LINK', 'META' ), true ) ) {
			return true;
		}
	}
	return false;
}
