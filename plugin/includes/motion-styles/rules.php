<?php
/**
 * A rule: which blocks it is for, and what they play.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const MAX_RULES = 50;

/**
 * The kinds of block that a rule can name in place of a block type.
 */
const RULE_KINDS = array( 'any', 'headings', 'numbers', 'pictures', 'backgrounds', 'cards', 'buttons' );

/**
 * The parts of a rule besides its `animations`, which are kept as a block keeps them.
 *
 * @return array<string, array<string, mixed>>
 */
function rule_fields(): array {
	$name = array(
		'type'      => 'text',
		'maxLength' => 100,
	);
	return array(
		'target'     => $name,
		'levels'     => array(
			'type'     => 'list',
			'maxItems' => 6,
			'of'       => array(
				'type'    => 'number',
				'integer' => true,
				'min'     => 1,
				'max'     => 6,
			),
		),
		'blockStyle' => $name,
		'className'  => $name,
		'area'       => array(
			'type'   => 'enum',
			'values' => array( 'content', 'template' ),
		),
		'postType'   => $name,
		'preset'     => array( 'type' => 'slug' ),
	);
}

/**
 * Names the part of a rule that is bad. Such a rule is refused whole: without one condition it would reach more blocks.
 *
 * @param mixed $rule Anything.
 */
function bad_rule_part( $rule ): ?string {
	$target = is_array( $rule ) ? $rule['target'] ?? null : null;
	if ( ! is_string( $target ) || ! ( in_array( $target, RULE_KINDS, true ) || preg_match( '#^[a-z0-9-]+/[a-z0-9-]+$#D', $target ) ) ) {
		return 'target';
	}
	foreach ( array_intersect_key( rule_fields(), $rule ) as $name => $field ) {
		if ( null === $rule[ $name ] || clean_value( $field, $rule[ $name ] ) !== $rule[ $name ] ) {
			return $name;
		}
	}
	$animations = $rule['animations'] ?? null;
	return is_array( $animations ) && count( clean_animations( $animations ) ) === count( $animations ) ? null : 'animations';
}

/**
 * Keeps the rules that are whole.
 *
 * @param mixed $rules A list, however damaged.
 * @return list<array<string, mixed>>
 */
function valid_rules( $rules ): array {
	$valid = array_filter( is_array( $rules ) ? $rules : array(), fn( $rule ) => null === bad_rule_part( $rule ) );
	return array_slice( array_values( $valid ), 0, MAX_RULES );
}

/**
 * Whether a rule holds in a place.
 *
 * @param array<string, mixed> $rule      A valid rule.
 * @param string               $area      `content` or `template`.
 * @param string               $post_type The type of the post on show.
 */
function rule_holds_in( array $rule, string $area, string $post_type ): bool {
	return ( $rule['area'] ?? $area ) === $area && in_array( $rule['postType'] ?? '', array( '', $post_type ), true );
}

/**
 * Whether a block meets a rule's conditions besides its target.
 *
 * @param array<string, mixed> $rule  A valid rule.
 * @param array<string, mixed> $block The parsed block.
 */
function meets_conditions( array $rule, array $block ): bool {
	if ( ! empty( $rule['levels'] ) && ! in_array( heading_level( $block ), $rule['levels'], true ) ) {
		return false;
	}
	$wanted = class_names( $rule['className'] ?? '' );
	if ( ! empty( $rule['blockStyle'] ) ) {
		$wanted[] = 'is-style-' . $rule['blockStyle'];
	}
	return ! array_diff( $wanted, class_names( $block['attrs']['className'] ?? '' ) );
}

/**
 * Splits a list of classes, which people also write as a selector.
 *
 * @param mixed $text Anything.
 * @return string[]
 */
function class_names( $text ): array {
	return is_string( $text ) && '' !== $text ? wp_parse_list( strtr( $text, '.', ' ' ) ) : array();
}
