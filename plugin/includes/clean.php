<?php
/**
 * Cleans stored values field by field. The twin of shared-core/src/schema/clean.ts.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const SLUG_PATTERN  = '/^[a-z0-9-]{1,64}$/D';
const COLOR_PATTERN = '/^(#([0-9a-fA-F]{3,4}|[0-9a-fA-F]{6}|[0-9a-fA-F]{8})|currentColor|var\(--wp--preset--color--[a-z0-9-]{1,64}\))$/D';

/**
 * Whether a value can name an effect, a block or a preset.
 *
 * @param mixed $value Anything.
 * @phpstan-assert-if-true string $value
 */
function is_slug( $value ): bool {
	return is_string( $value ) && 1 === preg_match( SLUG_PATTERN, $value );
}

/**
 * Gives a value as its field allows it.
 *
 * @param array<string, mixed> $field Its definition.
 * @param mixed                $value Anything.
 * @return mixed Null for a bad value.
 */
function clean_value( array $field, $value ) {
	switch ( $field['type'] ) {
		case 'number':
			return clean_number( $field, $value );
		case 'enum':
			return in_array( $value, $field['values'], true ) ? $value : null;
		case 'slug':
			return is_slug( $value ) ? $value : null;
		case 'boolean':
			return is_bool( $value ) ? $value : null;
		case 'text':
			return is_string( $value ) && mb_strlen( $value, 'UTF-8' ) <= $field['maxLength'] ? $value : null;
		case 'color':
			return is_string( $value ) && preg_match( COLOR_PATTERN, $value ) ? $value : null;
		case 'list':
			return is_array( $value ) && array_is_list( $value ) ? clean_list( $field, $value ) : null;
		default:
			// An empty array is a record too: it is what `{}` decodes to.
			return is_array( $value ) && ( ! $value || ! array_is_list( $value ) ) ? clean_fields( $field['fields'], $value ) : null;
	}
}

/**
 * Gives a number that is in range. A whole one is an integer, so that it compares as it does in JavaScript.
 *
 * @param array<string, mixed> $field Its definition.
 * @param mixed                $value Anything.
 * @return int|float|null
 */
function clean_number( array $field, $value ) {
	if ( ! ( ( is_int( $value ) || is_float( $value ) ) && $value >= $field['min'] && $value <= $field['max'] ) ) {
		return null;
	}
	if ( is_int( $value ) || floor( $value ) === $value ) {
		return (int) $value;
	}
	return empty( $field['integer'] ) ? $value : null;
}

/**
 * Drops a list's bad items and cuts the rest at its limit.
 *
 * @param array<string, mixed> $field Its definition.
 * @param array<mixed>         $items The list.
 * @return list<mixed>|null Null if too few are left.
 */
function clean_list( array $field, array $items ): ?array {
	$kept = array();
	foreach ( $items as $item ) {
		$cleaned = clean_value( $field['of'], $item );
		if ( null !== $cleaned && array_push( $kept, $cleaned ) === $field['maxItems'] ) {
			break;
		}
	}
	return count( $kept ) < ( $field['minItems'] ?? 0 ) ? null : $kept;
}

/**
 * Keeps the known, valid fields of a stored value, so that each bad one falls back alone.
 *
 * @param array<string, array<string, mixed>> $fields Definitions by name.
 * @param mixed                               $value  Anything.
 * @return array<string, mixed>
 */
function clean_fields( array $fields, $value ): array {
	$cleaned = array();
	foreach ( is_array( $value ) ? $value : array() as $name => $stored ) {
		$kept = isset( $fields[ $name ] ) ? clean_value( $fields[ $name ], $stored ) : null;
		if ( null !== $kept ) {
			$cleaned[ (string) $name ] = $kept;
		}
	}
	return $cleaned;
}

/**
 * The defaults of those fields that have one.
 *
 * @param array<string, array<string, mixed>> $fields Definitions by name.
 * @return array<string, mixed>
 */
function defaults_of( array $fields ): array {
	$defaults = array();
	foreach ( $fields as $name => $field ) {
		if ( isset( $field['default'] ) ) {
			$defaults[ $name ] = $field['default'];
		}
	}
	return $defaults;
}
