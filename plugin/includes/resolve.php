<?php
/**
 * Turns stored options into layers that are ready to play. The twin of shared-core/src/schema/resolve.ts.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * The CSS for a layer's easing.
 *
 * @param array<string, mixed> $options Clean options.
 */
function css_easing( array $options ): string {
	$name = $options['easing'] ?? '';
	if ( 'bezier' === $name && isset( $options['bezier'] ) ) {
		list( $x1, $y1, $x2, $y2 ) = $options['bezier'];
		// JSON, because PHP 7 casts a float with the locale's decimal mark.
		$points = wp_json_encode( array( min( 1, max( 0, $x1 ) ), $y1, min( 1, max( 0, $x2 ) ), $y2 ) );
		return 'cubic-bezier(' . trim( (string) $points, '[]' ) . ')';
	}
	$easings = data( 'animation' )['easings'];
	return $easings[ $name ] ?? $easings[ animation_fields()['easing']['default'] ];
}

/**
 * The front-end features that a layer needs.
 *
 * @param array<string, mixed> $options Clean options.
 * @param array<string, mixed> $effect  The effect.
 * @return list<string>
 */
function features_of( array $options, array $effect ): array {
	$fields = animation_fields();
	$needs  = isset( $effect['painter'] ) ? array( 'paint' => true ) : array();
	foreach ( $options as $name => $value ) {
		$field = $fields[ $name ];
		if ( isset( $field['features'] ) ) {
			$feature = $field['features'][ $value ] ?? null;
		} else {
			$feature = isset( $field['loads'] ) && ( $field['default'] ?? null ) !== $value ? $field['feature'] : null;
		}
		if ( $feature ) {
			$needs[ (string) $feature ] = true;
		}
	}
	foreach ( array_keys( array_merge( array(), ...$effect['keyframes'] ?? array() ) ) as $name ) {
		$feature = $fields['keyframes']['of']['fields'][ $name ]['feature'] ?? null;
		if ( $feature ) {
			$needs[ (string) $feature ] = true;
		}
	}
	ksort( $needs );
	return array_keys( $needs );
}

/**
 * The options that the core and some features read, and the defaults of those.
 *
 * @param string[] $needs The features.
 * @return array{0: array<string, mixed>, 1: array<string, mixed>}
 */
function fields_read_by( array $needs ): array {
	static $known = array();

	$key = implode( ' ', $needs );
	if ( ! isset( $known[ $key ] ) ) {
		$fields = array_filter(
			animation_fields(),
			fn( array $field ) => ! isset( $field['feature'] ) || in_array( $field['feature'], $needs, true )
		);

		$known[ $key ] = array( $fields, defaults_of( $fields ) );
	}
	return $known[ $key ];
}

/**
 * An effect's steps, ready for JSON: a step that is at rest must print as `{}`, not `[]`.
 *
 * @param array<string, mixed> $effect The effect.
 * @return array<object>
 */
function steps_of( array $effect ): array {
	$steps = array();
	foreach ( $effect['keyframes'] ?? array() as $step ) {
		if ( isset( $step['easing'] ) ) {
			$step['curve'] = css_easing( $step );
		}
		$steps[] = (object) $step;
	}
	return $steps;
}

/**
 * Resolves one layer. Later sources win: the schema, the site, the effect, the author.
 *
 * @param array<string, mixed> $stored        Clean options.
 * @param array<string, mixed> $site_defaults Clean options.
 * @return array<string, mixed>
 */
function resolve_layer( array $stored, array $site_defaults ): array {
	$fields = animation_fields();
	$name   = $stored['effect'] ?? $fields['effect']['default'];
	$effect = 'custom' === $name && isset( $stored['keyframes'] )
		? custom_effect( $stored )
		: find_effect( $name ) ?? find_effect( $fields['effect']['default'] ) ?? array();

	$options = $stored + ( $effect['defaults'] ?? array() ) + $site_defaults;
	$needs   = features_of( $options, $effect );

	list( $read, $defaults ) = fields_read_by( $needs );

	$layer = array(
		'form'      => $effect['form'] ?? $fields['form']['default'],
		'keyframes' => steps_of( $effect ),
		'easing'    => css_easing( $options ),
		'needs'     => $needs,
	) + array_intersect_key( $options, $read ) + $defaults;

	if ( isset( $effect['painter'] ) ) {
		$layer['painter'] = $effect['painter'];
	}
	foreach ( $layer['effects'] ?? array() as $dealt ) {
		$layer['dealt'][] = steps_of( find_effect( $dealt ) ?? $effect );
	}
	if ( 'exit' === ( $layer['leave'] ?? null ) ) {
		$layer['exit'] = steps_of( find_effect( $layer['exitEffect'] ) ?? find_effect( $fields['exitEffect']['default'] ) ?? $effect );
	}
	return $layer;
}

/**
 * Resolves a stored list, however damaged.
 *
 * @param mixed                $animations    The list.
 * @param array<string, mixed> $site_defaults Clean options.
 * @return list<array<string, mixed>>
 */
function resolve_layers( $animations, array $site_defaults = array() ): array {
	$layers = array();
	foreach ( clean_animations( $animations ) as $stored ) {
		$layers[] = resolve_layer( $stored, $site_defaults );
	}
	return $layers;
}
