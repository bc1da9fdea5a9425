<?php
/**
 * Lends the theme's Heading and Paragraph styles to the plugin's text blocks, so that a transform keeps its look.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Copies the style variations, which WordPress keeps per block type.
 *
 * @param mixed $theme_json The theme's or the user's global styles.
 * @return mixed
 */
function lend_text_styles( $theme_json ) {
	if ( ! $theme_json instanceof \WP_Theme_JSON_Data ) {
		return $theme_json;
	}
	$blocks   = $theme_json->get_data()['styles']['blocks'] ?? array();
	$registry = \WP_Block_Styles_Registry::get_instance();
	$lent     = array();

	foreach ( array( 'core/paragraph', 'core/heading' ) as $source ) {
		foreach ( $blocks[ $source ]['variations'] ?? array() as $name => $variation ) {
			$label = $registry->get_registered( $source, $name )['label'] ?? $name;
			foreach ( TEXT_BLOCKS as $block ) {
				if ( ! $registry->is_registered( $block, $name ) ) {
					register_block_style( $block, compact( 'name', 'label' ) );
				}
				// What the theme says of the plugin's own block wins.
				$lent[ $block ]['variations'][ $name ] = $blocks[ $block ]['variations'][ $name ] ?? $variation;
			}
		}
	}

	return $lent ? $theme_json->update_with(
		array(
			'version' => \WP_Theme_JSON::LATEST_SCHEMA,
			'styles'  => array( 'blocks' => $lent ),
		)
	) : $theme_json;
}
add_filter( 'wp_theme_json_data_theme', __NAMESPACE__ . '\lend_text_styles' );
add_filter( 'wp_theme_json_data_user', __NAMESPACE__ . '\lend_text_styles' );

/**
 * Gives a text block that is a paragraph the class that WordPress adds to its own, by which themes indent them.
 *
 * @param mixed $html The block's HTML.
 * @return mixed
 */
function add_paragraph_class( $html ) {
	return is_string( $html ) && function_exists( 'block_core_paragraph_add_class' ) ? block_core_paragraph_add_class( $html ) : $html;
}
add_filter( 'render_block_letterplay/split-text', __NAMESPACE__ . '\add_paragraph_class' );
add_filter( 'render_block_letterplay/letter-morph', __NAMESPACE__ . '\add_paragraph_class' );
