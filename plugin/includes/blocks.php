<?php
/**
 * Registers the blocks.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const TEXT_BLOCKS = array( 'letterplay/split-text', 'letterplay/letter-morph' );

/**
 * Registers every built block.
 */
function register_blocks(): void {
	$folder = PLUGIN_DIR . '/build/blocks';
	foreach ( is_dir( $folder ) ? (array) scandir( $folder ) : array() as $name ) {
		$type = is_file( "$folder/$name/block.json" ) ? register_block_type( "$folder/$name" ) : false;

		// Left to WordPress, a block's style would load for an excerpt, and in a 6.8 classic theme on every page.
		if ( $type && ! is_admin() && is_file( "$folder/$name/style.css" ) ) {
			$type->style_handles = array_filter( $type->style_handles, fn( string $handle ) => 0 !== strpos( $handle, 'letterplay-' ) );
			add_filter( "render_block_$type->name", __NAMESPACE__ . '\enqueue_block_style', 20, 2 );
		}
	}
}
add_action( 'init', __NAMESPACE__ . '\register_blocks' );

/**
 * Loads the style of a block that is on the page.
 *
 * @param mixed                $html  The block's HTML.
 * @param array<string, mixed> $block The parsed block.
 * @return mixed The same HTML.
 */
function enqueue_block_style( $html, array $block ) {
	if ( $html ) {
		$name = basename( $block['blockName'] );
		enqueue_built_style( "$name-block", "blocks/$name/style.css" );
	}
	return $html;
}

/**
 * Lets Split Text take its text from a block binding or a pattern override.
 *
 * @param mixed $attributes Attribute names.
 * @return mixed
 */
function allow_content_binding( $attributes ) {
	return is_array( $attributes ) ? array_merge( $attributes, array( 'content' ) ) : $attributes;
}
add_filter( 'block_bindings_supported_attributes_letterplay/split-text', __NAMESPACE__ . '\allow_content_binding' );
