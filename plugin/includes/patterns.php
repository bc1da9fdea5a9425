<?php
/**
 * Registers the block patterns. Each is a file in patterns/, read only when it is asked for.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Registers the patterns and their category.
 */
function register_patterns(): void {
	register_block_pattern_category(
		'letterplay',
		array(
			'label'       => _x( 'Animated', 'Block pattern category', 'letterplay' ),
			'description' => __( 'Sections that move, in your theme’s fonts and colors.', 'letterplay' ),
		)
	);

	$patterns = array(
		'hero-morph'       => array( _x( 'Hero with a morphing headline', 'Block pattern title', 'letterplay' ), 'banner' ),
		'hero-editorial'   => array( _x( 'Hero over a drifting picture', 'Block pattern title', 'letterplay' ), 'banner' ),
		'statement'        => array( _x( 'Statement with highlighted words', 'Block pattern title', 'letterplay' ), 'text' ),
		'feature-grid'     => array( _x( 'Three cards with pictures', 'Block pattern title', 'letterplay' ), 'services' ),
		'statistics'       => array( _x( 'Statistics that count up', 'Block pattern title', 'letterplay' ), 'about' ),
		'effect-sampler'   => array( _x( 'Mosaic of pictures and words', 'Block pattern title', 'letterplay' ), 'gallery' ),
		'steps'            => array( _x( 'Numbered steps', 'Block pattern title', 'letterplay' ), 'services' ),
		'scene-steps'      => array( _x( 'Pinned story with changing pictures', 'Block pattern title', 'letterplay' ), 'about' ),
		'scene-horizontal' => array( _x( 'Gallery that travels sideways', 'Block pattern title', 'letterplay' ), 'gallery' ),
		'scene-stack'      => array( _x( 'Services on stacking cards', 'Block pattern title', 'letterplay' ), 'services' ),
		'quote'            => array( _x( 'Quote that fills in as it is read', 'Block pattern title', 'letterplay' ), 'testimonials' ),
		'call-to-action'   => array( _x( 'Call to action with a rolling word', 'Block pattern title', 'letterplay' ), 'call-to-action' ),
		'marquee-services' => array( _x( 'Services sliding past in large words', 'Block pattern title', 'letterplay' ), 'services' ),
		'marquee-reviews'  => array( _x( 'Reviews drifting past on cards', 'Block pattern title', 'letterplay' ), 'testimonials' ),
		'showcase'         => array( _x( 'Letterplay showcase', 'Block pattern title', 'letterplay' ), 'featured' ),
	);
	foreach ( $patterns as $name => list( $title, $category ) ) {
		register_block_pattern(
			"letterplay/$name",
			array(
				'title'         => $title,
				'categories'    => array( 'letterplay', $category ),
				'keywords'      => array( 'letterplay' ),
				'viewportWidth' => 1280,
				'filePath'      => PLUGIN_DIR . "/patterns/$name.php",
			)
		);
	}
}
add_action( 'init', __NAMESPACE__ . '\register_patterns' );
