<?php
/**
 * What no rule may do, whoever wrote it.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * More characters than this, one under another, are running text.
 */
const RUNNING_TEXT = 320;

/**
 * Blocks that people come to use, by a word of their name: core's, a shop's or a form plugin's.
 */
const LEFT_ALONE_PATTERN = '#[/-](navigation|search|loginout|login|comments|pagination|breadcrumbs|forms?|checkout|cart)(-|$)|^[a-z0-9-]*(forms|-form|formidable)[a-z0-9-]*/#';

/**
 * Blocks whose content is not in the markup round them, so nothing can be known of it beforehand.
 */
const OPAQUE_BLOCKS = array( 'core/block', 'core/pattern', 'core/template-part', 'core/post-content', 'core/shortcode', 'core/html', 'core/freeform' );

/**
 * Whether a block, with all that is in it, is navigation, a form or part of a checkout.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function is_left_alone( array $block ): bool {
	return 1 === preg_match( LEFT_ALONE_PATTERN, (string) $block['blockName'] );
}

/**
 * Whether a block is the site's header. A picture there is no sign that the page's largest one has passed.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function is_site_header( array $block ): bool {
	return 'core/template-part' === $block['blockName'] && in_array( 'header', $block['attrs'], true );
}

/**
 * Whether the author has given a block an animation. The plugin's own blocks always speak for themselves.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function has_own_animation( array $block ): bool {
	return str_starts_with( (string) $block['blockName'], 'letterplay/' )
		|| ( isset( $block['attrs']['metadata']['letterplay'] ) && ! empty( animations_in_force( stored_settings( $block ) ) ) );
}

/**
 * Whether a layer of a block's own animation passes a test. One of the plugin's own blocks may do anything.
 *
 * @param array<string, mixed>                 $block The parsed block.
 * @param callable(array<string, mixed>): bool $test  The test, for a resolved layer.
 */
function has_own_layer( array $block, callable $test ): bool {
	if ( ! has_own_animation( $block ) ) {
		return false;
	}
	return str_starts_with( $block['blockName'], 'letterplay/' )
		|| (bool) array_filter( resolve_layers( animations_in_force( stored_settings( $block ) ) ), $test );
}

/**
 * Whether a layer waits for the visitor.
 *
 * @param array<string, mixed> $layer A resolved layer.
 */
function answers_visitor( array $layer ): bool {
	return 'while-held' === trigger_traits( $layer['trigger'] )['plays'];
}

/**
 * Whether a layer, unasked, moves more of a block than its picture.
 *
 * @param array<string, mixed> $layer A resolved layer.
 */
function moves_content( array $layer ): bool {
	return ! answers_visitor( $layer ) && 'media' !== ( $layer['unit'] ?? null );
}

/**
 * Whether a block may be held back and moved with all that is inside it.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function may_enter( array $block ): bool {
	$forbids = static fn( array $inner ): bool => is_left_alone( $inner )
		|| in_array( $inner['blockName'], OPAQUE_BLOCKS, true )
		|| has_own_layer( $inner, fn( array $layer ): bool => ! answers_visitor( $layer ) );

	return longest_text( $block ) <= RUNNING_TEXT && ! holds_block( $block, $forbids );
}

/**
 * The most characters that a block shows one under another.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function longest_text( array $block ): int {
	$inner = array_map( __NAMESPACE__ . '\longest_text', $block['innerBlocks'] );
	return mb_strlen( text_of( $block['innerHTML'] ), 'UTF-8' ) + ( is_side_by_side( $block ) ? max( array( 0, ...$inner ) ) : array_sum( $inner ) );
}
