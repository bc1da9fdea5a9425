<?php
/**
 * Keeps room for every wording of a sentence, before any script runs.
 *
 * A room is an unseen copy of one wording. Its text is generated from attributes by
 * blocks/letter-morph/view.css, so search engines and tables of contents do not get it twice.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * The most wordings that get a room.
 */
const MAX_ROOMS = 24;

/**
 * The attributes that can change how much room an element takes.
 */
const SIZING_ATTRIBUTES = array( 'class', 'style', 'lang', 'dir', 'src', 'width', 'height' );

/**
 * A token that takes the same room, but says nothing and links nowhere.
 *
 * @param string $token A tag, a comment or a text.
 */
function mute_token( string $token ): string {
	if ( is_text_token( $token ) ) {
		return '<letterplay-text data-text="' . str_replace( '[', '&#91;', esc_attr( $token ) ) . '"></letterplay-text>';
	}
	$tag = opening_tag( $token );
	if ( ! $tag ) {
		return $token;
	}
	foreach ( array_diff( (array) $tag->get_attribute_names_with_prefix( '' ), SIZING_ATTRIBUTES ) as $name ) {
		$tag->remove_attribute( $name );
	}
	if ( 'IMG' === $tag->get_tag() ) {
		$tag->set_attribute( 'alt', '' );
	}
	return $tag->get_updated_html();
}

/**
 * The room for one wording.
 *
 * @param string $sentence Its HTML.
 * @param string $classes  Those that set the type of the real sentence.
 */
function morph_room( string $sentence, string $classes ): string {
	// WordPress curls quotes and lengthens dashes later, but not in attributes.
	$tokens = array_map( __NAMESPACE__ . '\mute_token', html_tokens( wptexturize( $sentence ) ) );
	return '<letterplay-room hidden class="' . trim( "letterplay-ignore $classes" ) . '">' . implode( '', $tokens ) . '</letterplay-room>';
}

/**
 * The wordings that need a room. Where there are too many, the shortest phrases go without.
 *
 * @param list<list<string>> $lists The phrases of each morph, as HTML.
 * @return list<list<int>> For each wording, which phrase each morph shows.
 */
function wordings_to_fit( array $lists ): array {
	$choices = array();
	foreach ( $lists as $phrases ) {
		// Bytes, because the scripts that take more of them are mostly wider too.
		$lengths = array_map( fn( string $phrase ) => strlen( wp_strip_all_tags( $phrase ) ), $phrases );
		arsort( $lengths );
		$choices[] = array_keys( $lengths );
	}
	while ( array_product( array_map( 'count', $choices ) ) >= MAX_ROOMS ) {
		$counts = array_map( 'count', $choices );
		arsort( $counts );
		array_pop( $choices[ array_key_first( $counts ) ] );
	}

	$wordings = array( array() );
	foreach ( $choices as $indexes ) {
		$longer = array();
		foreach ( $wordings as $wording ) {
			foreach ( $indexes as $index ) {
				$longer[] = array( ...$wording, $index );
			}
		}
		$wordings = $longer;
	}
	$first = array_map( fn() => 0, $lists );
	return in_array( $first, $wordings, true ) ? $wordings : array( $first, ...$wordings );
}
