<?php
/**
 * The blocks that scene patterns are made of.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/blocks.php';

/**
 * A Scroll Scene.
 *
 * @param Block ...$parts Its steps, panels or cards.
 */
function scene( Block ...$parts ): Block {
	$content = array_merge( array( '<div class="letterplay-scene__stage"><div class="letterplay-scene__content is-layout-flow">' ), $parts, array( '</div></div>' ) );
	return new Block( 'letterplay/scroll-scene', 'div', 'wp-block-letterplay-scroll-scene', $content );
}

/**
 * A Column whose blocks are halfway down it.
 *
 * @param Block ...$blocks Its inner blocks.
 */
function middle_column( Block ...$blocks ): Block {
	return ( new Block( 'core/column', 'div', 'wp-block-column is-vertically-aligned-center', $blocks ) )->set( 'verticalAlignment', 'center' );
}

/**
 * Columns of a label, a heading and a line beside a drawing.
 *
 * @param string $art   A drawing.
 * @param string $label The small line over the heading.
 * @param string $name  The heading.
 * @param string $text  The line under it.
 */
function words_beside( string $art, string $label, string $name, string $text ): Block {
	return columns(
		middle_column(
			eyebrow( $label ),
			text_block( 'core/heading', 3, $name )->size( 'clamp(1.6rem, 3.6vw, 3rem)', '1.08', '-0.02em' )->margin( '0.6rem' ),
			lead( $text )->margin( '0.8rem' )
		),
		middle_column( picture( $art, array( 'radius' => '1rem' ) ) )
	)->gaps( '1.25rem', '5vw' );
}
