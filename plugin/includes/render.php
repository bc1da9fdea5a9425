<?php
/**
 * Adds each block's animation to its HTML as the page is rendered.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * The blocks that keep their list in an attribute. All others keep it in `metadata`.
 */
const ATTRIBUTE_BLOCKS = array(
	'letterplay/split-text'    => true,
	'letterplay/scroll-reveal' => true,
);

/**
 * Marks an animated block. This runs for every block on the site, so the first test is cheap.
 *
 * @param mixed $html  The block's HTML.
 * @param mixed $block The parsed block. Nothing has validated its attributes.
 * @return mixed
 */
function render_animation( $html, $block ) {
	if ( ! isset( $block['attrs']['metadata']['letterplay'] ) && ! isset( ATTRIBUTE_BLOCKS[ $block['blockName'] ?? '' ] ) ) {
		return $html;
	}
	if ( ! is_string( $html ) || ! should_animate() || is_inner_pass( $block ) ) {
		return $html;
	}

	$name     = (string) $block['blockName'];
	$type     = \WP_Block_Type_Registry::get_instance()->get_registered( $name );
	$metadata = $block['attrs']['metadata']['letterplay'] ?? null;
	$stored   = is_array( $metadata ) ? $metadata : array();
	if ( isset( ATTRIBUTE_BLOCKS[ $name ] ) ) {
		$animations           = $block['attrs']['animations'] ?? null;
		$stored['animations'] = is_array( $animations ) ? $animations : $type->attributes['animations']['default'] ?? null;
	}

	$has_overlay = false !== strpos( $html, 'aria-modal' );

	// Blocks on one page mostly share their settings.
	$rendered = Memo::current()->prepared[ $has_overlay . serialize( $stored ) ] ??= prepare_animation( $stored, $has_overlay ); // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions.serialize_serialize -- Only a key.

	// A shortcode has no element yet, and WordPress removes its paragraph only if that is bare.
	if ( ! $rendered || 'core/shortcode' === $name ) {
		return $html;
	}
	if ( $rendered->splits ) {
		enqueue_typography_for( $html );
	}
	// Turning off custom classes is how a block says that it has no wrapper.
	return false === ( $type->supports['customClassName'] ?? true ) ? $rendered->mark_roots( $html ) : $rendered->mark_first( $html );
}
// After core's block supports, some of which wrap the block or empty it.
add_filter( 'render_block', __NAMESPACE__ . '\render_animation', 20, 2 );

/**
 * Whether a block is rendering a copy of itself to get at its inner blocks, as synced patterns and post templates do.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function is_inner_pass( array $block ): bool {
	$running = \WP_Block_Supports::$block_to_render;
	return 'core/null' === $block['blockName']
		|| ( ( $running['blockName'] ?? null ) === $block['blockName'] && ( $running['attrs'] ?? null ) === $block['attrs'] );
}

/**
 * Resolves what a block has stored.
 *
 * @param array<mixed> $stored      Its `animations`, `id` and `preset`, however damaged.
 * @param bool         $has_overlay Whether it holds a menu or a dialog that covers the page.
 * @return Rendered|false False if there is nothing to print.
 */
function prepare_animation( array $stored, bool $has_overlay ) {
	$settings = settings();
	$preset   = is_slug( $stored['preset'] ?? null ) ? presets()[ $stored['preset'] ] ?? null : null;
	$layers   = resolve_layers( $preset['animations'] ?? $stored['animations'] ?? null, $settings['defaults'] ?? array() );
	$id       = is_slug( $stored['id'] ?? null ) ? $stored['id'] : null;

	foreach ( $settings['offOnPhones'] ? $layers : array() as $index => $layer ) {
		$layers[ $index ]['offOn'] = array_values( array_unique( array_merge( $layer['offOn'] ?? array(), array( 'phone' ) ) ) );
	}
	foreach ( $has_overlay ? array_keys( $layers ) : array() as $index ) {
		$layers[ $index ]['needs'][] = 'overlay';
	}
	return $layers || null !== $id ? new Rendered( $id, $layers ) : false;
}
