<?php
/**
 * What the marquee patterns share.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/blocks.php';

/**
 * A Marquee from one edge of the page to the other.
 *
 * @param array<string, mixed> $options   Its options.
 * @param Block                ...$blocks Its inner blocks.
 */
function marquee( array $options, Block ...$blocks ): Block {
	return ( new Block( 'letterplay/marquee', 'div', 'wp-block-letterplay-marquee is-layout-flex', $blocks ) )->set( 'options', $options )->set( 'align', 'full' );
}

/**
 * A full-width section whose marquees reach its edges.
 *
 * @param string $name      What List View calls it.
 * @param Block  ...$blocks Its inner blocks.
 */
function marquee_section( string $name, Block ...$blocks ): Block {
	return group( ...$blocks )
		->set( 'metadata.name', $name )->set( 'align', 'full' )->set( 'layout.type', 'constrained' )
		->margin( '0' )->padding( SECTION )
		->set( 'style.spacing.padding.left', '0' )->set( 'style.spacing.padding.right', '0' );
}
