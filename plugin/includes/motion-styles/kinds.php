<?php
/**
 * Tells what kind of thing a parsed block is. Nothing has validated its attributes.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * The default level of each block that is a heading.
 */
const HEADING_LEVELS = array(
	'core/heading'     => 2,
	'core/post-title'  => 2,
	'core/query-title' => 1,
);

/**
 * A large paragraph of more characters than this is there to be read, and not a statement.
 */
const MAX_STATEMENT_LENGTH = 120;

/**
 * An image narrower than this many pixels is an icon or a logo.
 */
const MIN_PICTURE_WIDTH = 200;

/**
 * A figure that stands alone, such as "1,250", "98%" or "$2M". A price is not one.
 */
const FIGURE_PATTERN = '/^[+~>]?(?<currency>\p{Sc})?(?<digits>(?!0)\p{Nd}{1,3}(?:[.,\'’٫٬\s]\p{Nd}{3})*(?:[.,٫]\p{Nd}+)?|(?!0)\p{Nd}{4})\s?(?<suffix>[kKMBx×%]?\+?)$/u';

/**
 * The kind by which a rule can name a block.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function kind_of( array $block ): ?string {
	$name = $block['blockName'];
	if ( 'core/button' === $name ) {
		return 'buttons';
	}
	if ( ( 'core/heading' === $name || 'core/paragraph' === $name ) && is_figure( $block['innerHTML'] ) ) {
		return 'numbers';
	}
	if ( isset( HEADING_LEVELS[ $name ] ) || is_statement( $block ) ) {
		return 'headings';
	}
	if ( has_picture( $block ) ) {
		return in_array( $name, array( 'core/cover', 'core/group' ), true ) ? 'backgrounds' : 'pictures';
	}
	return holds_cards( $block ) ? 'cards' : null;
}

/**
 * The level of a block that is a heading.
 *
 * @param array<string, mixed> $block The parsed block.
 * @return mixed
 */
function heading_level( array $block ) {
	return is_statement( $block ) ? 2 : $block['attrs']['level'] ?? HEADING_LEVELS[ $block['blockName'] ] ?? null;
}

/**
 * Whether a block is a short paragraph set so large that it looks like a heading.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function is_statement( array $block ): bool {
	if ( 'core/paragraph' !== $block['blockName'] ) {
		return false;
	}
	$attributes = $block['attrs'];
	$is_large   = ! empty( $attributes['fitText'] )
		|| in_array( $attributes['fontSize'] ?? null, array( 'x-large', 'xx-large', 'huge' ), true )
		|| array_intersect( array( 'is-style-text-display', 'is-style-text-subtitle' ), class_names( $attributes['className'] ?? '' ) );
	return $is_large && mb_strlen( text_of( $block['innerHTML'] ), 'UTF-8' ) <= MAX_STATEMENT_LENGTH;
}

/**
 * The words of some HTML.
 *
 * @param string $html A block's own markup.
 */
function text_of( string $html ): string {
	return trim( html_entity_decode( strip_tags( $html ), ENT_QUOTES, 'UTF-8' ) ); // phpcs:ignore WordPress.WP.AlternativeFunctions.strip_tags_strip_tags -- Only measured, for every paragraph of a page.
}

/**
 * Whether a text is a quantity worth counting up to, and not a year, a price or the number of a step.
 *
 * @param string $html A block's own markup.
 */
function is_figure( string $html ): bool {
	if ( ! preg_match( FIGURE_PATTERN, text_of( $html ), $figure ) ) {
		return false;
	}
	if ( '' !== $figure['suffix'] ) {
		return true;
	}
	return '' === $figure['currency'] && mb_strlen( $figure['digits'], 'UTF-8' ) > 1 && ! preg_match( '/^(1[89]|20)\d\d$/', $figure['digits'] );
}

/**
 * Whether a block itself shows a picture of some size.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function has_picture( array $block ): bool {
	$attributes = $block['attrs'];
	switch ( $block['blockName'] ) {
		case 'core/image':
		case 'core/post-featured-image':
			$width = $attributes['width'] ?? '';
			return ! ( is_scalar( $width ) && preg_match( '/^[\d.]+(px)?$/', (string) $width ) && (float) $width < MIN_PICTURE_WIDTH );
		case 'core/media-text':
		case 'core/video':
			return true;
		case 'core/cover':
			return ! empty( $attributes['url'] ) || ! empty( $attributes['useFeaturedImage'] );
		case 'core/group':
			return ! empty( $attributes['style']['background']['backgroundImage'] );
		default:
			return false;
	}
}

/**
 * Whether a block lays its inner blocks out in a row or a grid.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function is_side_by_side( array $block ): bool {
	$layout = $block['attrs']['layout']['type'] ?? null;
	return in_array( $block['blockName'], array( 'core/columns', 'core/gallery' ), true )
		|| 'grid' === $layout
		|| ( 'flex' === $layout && 'vertical' !== ( $block['attrs']['layout']['orientation'] ?? null ) );
}

/**
 * Whether a block is a set of like things. Words beside a picture are not: each has a rule of its own.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function holds_cards( array $block ): bool {
	$is_grid = 'grid' === ( $block['attrs']['layout']['type'] ?? null );
	if ( 'core/post-template' === $block['blockName'] ) {
		return $is_grid;
	}
	if ( ! $is_grid && ! in_array( $block['blockName'], array( 'core/columns', 'core/gallery' ), true ) ) {
		return false;
	}
	$items = $block['innerBlocks'];
	return count( $items ) > 2 || ( 2 === count( $items ) && outline_of( $items[0] ) === outline_of( $items[1] ) );
}

/**
 * The types of a block and of those directly inside it.
 *
 * @param array<string, mixed> $block The parsed block.
 * @return list<mixed>
 */
function outline_of( array $block ): array {
	return array( $block['blockName'], ...array_column( $block['innerBlocks'], 'blockName' ) );
}

/**
 * Whether a block, or one at any depth inside it, passes a test.
 *
 * @param array<string, mixed>                 $block The parsed block.
 * @param callable(array<string, mixed>): bool $test  The test.
 */
function holds_block( array $block, callable $test ): bool {
	if ( $test( $block ) ) {
		return true;
	}
	foreach ( $block['innerBlocks'] as $inner ) {
		if ( holds_block( $inner, $test ) ) {
			return true;
		}
	}
	return false;
}
