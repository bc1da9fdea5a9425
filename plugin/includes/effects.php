<?php
/**
 * The catalogue of effects, and those that a theme adds.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Cleans an effect that a theme has added.
 *
 * @param string $name   Its name.
 * @param mixed  $effect Its definition.
 * @return array<string, mixed>|null Null if it has no usable keyframes.
 */
function clean_theme_effect( string $name, $effect ): ?array {
	$fields  = animation_fields();
	$cleaned = clean_fields(
		array(
			'label'     => array(
				'type'      => 'text',
				'maxLength' => 100,
			),
			'form'      => $fields['form'],
			'keyframes' => $fields['keyframes'],
			'defaults'  => array(
				'type'   => 'record',
				'fields' => array_diff_key( $fields, array_flip( array( 'effect', 'form', 'keyframes' ) ) ),
			),
		),
		$effect
	);
	if ( ! isset( $cleaned['keyframes'] ) ) {
		return null;
	}
	return array(
		'label'  => $cleaned['label'] ?? $name,
		'family' => $name,
	) + custom_effect( $cleaned, $cleaned['defaults'] ?? array() );
}

/**
 * Makes an effect of an author's or a theme's own steps.
 *
 * @param array<string, mixed> $options  Clean options that include `keyframes`.
 * @param array<string, mixed> $defaults What the effect sets unless the author does.
 * @return array<string, mixed>
 */
function custom_effect( array $options, array $defaults = array() ): array {
	$form = $options['form'] ?? animation_fields()['form']['default'];
	if ( 'loop' === $form ) {
		$defaults += array(
			'repeat' => -1,
			'easing' => 'gentle',
		);
	}
	return array(
		'form'      => $form,
		'keyframes' => $options['keyframes'],
		'defaults'  => $defaults,
	);
}

/**
 * The effects that themes and plugins have added, by name.
 *
 * @return array<string, array<string, mixed>>
 */
function theme_effects(): array {
	return Memo::current()->theme_effects ??= collect_theme_effects();
}

/**
 * Asks themes and plugins for their effects, and cleans them.
 *
 * @return array<string, array<string, mixed>>
 */
function collect_theme_effects(): array {
	/**
	 * Filters the effects to add to the built-in ones.
	 *
	 * @param mixed $effects Arrays of `label`, `form`, `keyframes` and `defaults`, by name.
	 */
	$added   = apply_filters( 'letterplay_effects', array() );
	$effects = array();
	foreach ( is_array( $added ) && animation_fields() ? $added : array() as $name => $effect ) {
		if ( is_slug( $name ) && 'custom' !== $name && ! isset( data( 'effects' )[ $name ] ) ) {
			$effects[ $name ] = clean_theme_effect( $name, $effect );
		}
	}
	return array_filter( $effects );
}

/**
 * Looks up an effect.
 *
 * @param string $name Its name.
 * @return array<string, mixed>|null
 */
function find_effect( string $name ): ?array {
	return data( 'effects' )[ $name ] ?? theme_effects()[ $name ] ?? null;
}
