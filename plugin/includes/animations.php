<?php
/**
 * Reads a stored list of animations.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * In a block comment, kses rewrites the first three, and 6.8 breaks a string there that ends in a backslash.
 */
const TEXT_ENTITIES = array(
	'&'  => '&amp;',
	'<'  => '&lt;',
	'>'  => '&gt;',
	'\\' => '&#092;',
);

/**
 * Passes every free-text option of a list through a function.
 *
 * @param array<mixed>             $animations A stored list, however damaged.
 * @param callable(string): string $change     The function.
 * @return array<mixed>
 */
function map_text_options( array $animations, callable $change ): array {
	static $text_fields = null;

	$text_fields ??= wp_filter_object_list( animation_fields(), array( 'type' => 'text' ) );

	foreach ( $animations as $index => $options ) {
		foreach ( is_array( $options ) ? array_intersect_key( $options, $text_fields ) : array() as $name => $text ) {
			if ( is_string( $text ) ) {
				$animations[ $index ][ $name ] = $change( $text );
			}
		}
	}
	return $animations;
}

/**
 * Gives a text option as it was typed.
 *
 * @param string $text The text as it is stored.
 */
function decode_text( string $text ): string {
	return strtr( $text, array_flip( TEXT_ENTITIES ) );
}

/**
 * Gives the valid options of each layer, with text as the author typed it.
 *
 * @param mixed $animations A stored list, however damaged.
 * @return list<array<string, mixed>>
 */
function clean_animations( $animations ): array {
	$field = data( 'animation' )['animations'] ?? null;
	if ( ! $field || ! is_array( $animations ) ) {
		return array();
	}
	return clean_value( $field, map_text_options( $animations, __NAMESPACE__ . '\decode_text' ) ) ?? array();
}

/**
 * Gives a list with its text as a block stores it, whether or not it was so already.
 *
 * @param array<mixed> $animations A list.
 * @return array<mixed>
 */
function encode_text_options( array $animations ): array {
	return map_text_options( $animations, fn( string $text ) => strtr( decode_text( $text ), TEXT_ENTITIES ) );
}

/**
 * A stored list, ready for JSON: a layer with no options must print as `{}`.
 *
 * @param array<mixed> $animations The list.
 * @return list<object>
 */
function layers_for_script( array $animations ): array {
	return array_map( fn( array $options ) => (object) $options, array_values( array_filter( $animations, 'is_array' ) ) );
}
