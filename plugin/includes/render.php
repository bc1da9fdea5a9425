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

	// What another plugin's block prints is known only now.
	if ( isset( $block['letterplayInherits'] ) && ( str_contains( $html, '<form' ) || str_contains( $html, '<nav' ) ) ) {
		return $html;
	}

	$name        = (string) $block['blockName'];
	$stored      = stored_settings( $block );
	$has_overlay = false !== strpos( $html, 'aria-modal' );

	// Blocks on one page mostly share their settings.
	$rendered = Memo::current()->prepared[ $has_overlay . serialize( $stored ) ] ??= prepare_animation( $stored, $has_overlay ); // phpcs:ignore WordPress.PHP.DiscouragedPHPFunctions.serialize_serialize -- Only a key.

	// A shortcode has no element yet, and WordPress removes its paragraph only if that is bare.
	if ( ! $rendered || 'core/shortcode' === $name ) {
		return $html;
	}
	if ( $rendered->splits ) {
		enqueue_typography_for( $html );
		enqueue_looks_for( $html );
	}
	if ( $rendered->splits_letters ) {
		enqueue_pairs_for( $html );
	}
	return has_one_wrapper( $block, $html ) ? $rendered->mark_first( $html ) : $rendered->mark_roots( $html );
}
// After core's block supports, some of which wrap the block or empty it.
add_filter( 'render_block', __NAMESPACE__ . '\render_animation', 20, 2 );

/**
 * What a block has stored, wherever it keeps its list.
 *
 * @param array<string, mixed> $block The parsed block.
 * @return array<mixed> Its `animations`, `id` and `preset`, however damaged.
 */
function stored_settings( array $block ): array {
	$metadata = $block['attrs']['metadata']['letterplay'] ?? null;
	$stored   = is_array( $metadata ) ? $metadata : array();
	if ( isset( ATTRIBUTE_BLOCKS[ $block['blockName'] ?? '' ] ) ) {
		$type                 = \WP_Block_Type_Registry::get_instance()->get_registered( $block['blockName'] );
		$animations           = $block['attrs']['animations'] ?? null;
		$stored['animations'] = is_array( $animations ) ? $animations : $type->attributes['animations']['default'] ?? null;
	}
	return $stored;
}

/**
 * Whether a block is known to print a single outer element. Finding out takes a parse of all its HTML.
 *
 * @param array<string, mixed> $block The parsed block.
 * @param string               $html  Its HTML.
 */
function has_one_wrapper( array $block, string $html ): bool {
	$name = (string) $block['blockName'];
	$type = \WP_Block_Type_Registry::get_instance()->get_registered( $name );
	// Turning off custom classes is how a block says that it has no wrapper.
	if ( false === ( $type->supports['customClassName'] ?? true ) || ! ( str_starts_with( $name, 'core/' ) || str_starts_with( $name, 'letterplay/' ) ) ) {
		return false;
	}
	if ( '' !== trim( $block['innerHTML'] ?? '' ) ) {
		return true;
	}
	// A block with no saved markup may leave its wrapper out, as a Page List does in a submenu.
	$tags = new \WP_HTML_Tag_Processor( $html );
	return next_visible_tag( $tags ) && $tags->has_class( wp_get_block_default_classname( $name ) );
}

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
 * The list that a block plays: its preset's if the site has that preset, or else its own.
 *
 * @param array<mixed> $stored Its `animations` and `preset`, however damaged.
 * @return mixed
 */
function animations_in_force( array $stored ) {
	$preset = is_slug( $stored['preset'] ?? null ) ? presets()[ $stored['preset'] ] ?? null : null;
	return $preset['animations'] ?? $stored['animations'] ?? null;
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
	$layers   = resolve_layers( animations_in_force( $stored ), $settings['defaults'] ?? array() );
	$id       = is_slug( $stored['id'] ?? null ) ? $stored['id'] : null;

	foreach ( $settings['offOnPhones'] ? $layers : array() as $index => $layer ) {
		$layers[ $index ]['offOn'] = array_values( array_unique( array_merge( $layer['offOn'] ?? array(), array( 'phone' ) ) ) );
	}
	foreach ( $layers as $index => $layer ) {
		if ( isset( $layer['offOn'] ) ) {
			array_push( $layers[ $index ]['offOn'], ...array_values( wp_array_slice_assoc( theme_screens(), $layer['offOn'] ) ) );
		}
	}
	foreach ( $has_overlay ? array_keys( $layers ) : array() as $index ) {
		$layers[ $index ]['needs'][] = 'overlay';
	}
	return $layers || null !== $id ? new Rendered( $id, $layers ) : false;
}
