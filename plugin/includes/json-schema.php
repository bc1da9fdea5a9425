<?php
/**
 * Describes options in JSON Schema, for clients of the routes.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * The schema of a field. It leaves out the default, which WordPress would fill in as if it had been sent.
 *
 * @param array<string, mixed> $field Its definition.
 * @return array<string, mixed>
 */
function json_schema( array $field ): array {
	return json_schema_type( $field ) + wp_array_slice_assoc( $field, array( 'description', 'maxLength', 'minItems', 'maxItems' ) );
}

/**
 * The part of a schema that depends on the field's type.
 *
 * @param array<string, mixed> $field Its definition.
 * @return array<string, mixed>
 */
function json_schema_type( array $field ): array {
	switch ( $field['type'] ) {
		case 'number':
			return array(
				'type'    => empty( $field['integer'] ) ? 'number' : 'integer',
				'minimum' => $field['min'],
				'maximum' => $field['max'],
			);
		case 'enum':
			return array(
				'type' => 'string',
				'enum' => $field['values'],
			);
		case 'slug':
		case 'color':
			return array(
				'type'    => 'string',
				'pattern' => trim( 'slug' === $field['type'] ? SLUG_PATTERN : COLOR_PATTERN, '/D' ),
			);
		case 'boolean':
			return array( 'type' => 'boolean' );
		case 'text':
			return array( 'type' => 'string' );
		case 'list':
			return array(
				'type'  => 'array',
				'items' => json_schema( $field['of'] ),
			);
		default:
			return array(
				'type'       => 'object',
				'properties' => array_map( __NAMESPACE__ . '\json_schema', $field['fields'] ),
			);
	}
}

/**
 * The schema of a list of layers.
 *
 * @return array<string, mixed>
 */
function animations_schema(): array {
	$field = data( 'animation' )['animations'] ?? null;
	return $field ? json_schema( $field ) : array( 'type' => 'array' );
}
