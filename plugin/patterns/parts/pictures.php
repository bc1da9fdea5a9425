<?php
/**
 * The patterns' artwork, and the blocks that show it.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

/**
 * The address of a drawing.
 *
 * @param string $name A file in art/, without its extension.
 */
function art_url( string $name ): string {
	return plugins_url( "patterns/art/$name.svg", \Letterplay\PLUGIN_FILE );
}

/**
 * What a drawing shows.
 *
 * @param string $name A file in art/, without its extension.
 */
function art_description( string $name ): string {
	return array(
		'arches' => __( 'Three terracotta arches that open onto the sea', 'letterplay' ),
		'coast'  => __( 'A sailing boat passing a lighthouse at sunset', 'letterplay' ),
		'dunes'  => __( 'Sand dunes under the moon', 'letterplay' ),
		'forest' => __( 'Rows of pines below a mountain', 'letterplay' ),
		'hills'  => __( 'A farmhouse among fields and cypresses', 'letterplay' ),
		'house'  => __( 'A white house by the sea, with an orange tree', 'letterplay' ),
		'table'  => __( 'Oranges and coffee on a striped cloth', 'letterplay' ),
		'vases'  => __( 'Two vases and a bowl of fruit in an alcove', 'letterplay' ),
	)[ $name ];
}

/**
 * An Image that is as wide as its place, and has its height before it loads.
 *
 * @param string                                       $name    A drawing.
 * @param array{aspectRatio?: string, radius?: string} $options Its shape. An empty radius leaves the corners square.
 */
function picture( string $name, array $options = array() ): Block {
	$ratio  = $options['aspectRatio'] ?? '4/3';
	$radius = $options['radius'] ?? RADIUS;
	$image  = sprintf(
		'<img src="%s" alt="%s" style="%s" />',
		esc_url( art_url( $name ) ),
		esc_attr( art_description( $name ) ),
		esc_attr( ( $radius ? "border-radius:$radius;" : '' ) . "aspect-ratio:$ratio;object-fit:cover;width:100%;height:auto" )
	);
	$block  = ( new Block( 'core/image', 'figure', 'wp-block-image is-resized' . ( $radius ? ' has-custom-border' : '' ), array( $image ) ) )
		->set( 'width', '100%' )->set( 'height', 'auto' )->set( 'aspectRatio', $ratio )->set( 'scale', 'cover' );
	return $radius ? $block->set_inner_style( 'border.radius', $radius ) : $block;
}

/**
 * A full-width Cover, with white text over a darkened drawing.
 *
 * @param string $name      A drawing.
 * @param int    $dim       How dark, in tens of percent.
 * @param Block  ...$blocks Its inner blocks.
 */
function cover( string $name, int $dim, Block ...$blocks ): Block {
	// A shade of another hue would turn the drawing grey.
	$shade    = 'dunes' === $name ? '#2a0f1e' : '#05353f';
	$backdrop = sprintf(
		'<img class="wp-block-cover__image-background" alt="" src="%s" data-object-fit="cover" /><span aria-hidden="true" class="wp-block-cover__background %shas-background-dim" style="background-color:%s"></span>',
		esc_url( art_url( $name ) ),
		50 === $dim ? '' : "has-background-dim-$dim ",
		$shade
	);
	return ( new Block( 'core/cover', 'div', 'wp-block-cover', array( $backdrop, '<div class="wp-block-cover__inner-container">', group( ...$blocks )->set( 'align', 'wide' ), '</div>' ) ) )
		->set( 'url', art_url( $name ) )->set( 'dimRatio', $dim )->set( 'customOverlayColor', $shade )->set( 'isUserOverlayColor', true )
		->set( 'align', 'full' )->set( 'layout.type', 'constrained' )
		->color( 'text', '#ffffff' )->set( 'style.elements.heading.color.text', '#ffffff' )
		->margin( '0' )->padding( 'clamp(5rem, 12vw, 11rem)', GUTTER );
}
