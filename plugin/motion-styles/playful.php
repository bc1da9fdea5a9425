<?php
/**
 * Playful: words and cards spring into place.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

return array(
	array(
		'target'     => 'headings',
		'levels'     => array( 1, 2, 3 ),
		'animations' => array(
			array(
				'effect'   => 'fade-up',
				'unit'     => 'words',
				'distance' => 28,
				'easing'   => 'spring-bouncy',
				'stagger'  => 55,
			),
		),
	),
	array(
		'target'     => 'numbers',
		'animations' => array(
			array(
				'effect'   => 'count-up',
				'duration' => 1200,
			),
		),
	),
	array(
		'target'     => 'pictures',
		'animations' => array(
			array(
				'effect'    => 'zoom-forward',
				'intensity' => 0.4,
				'easing'    => 'spring-bouncy',
			),
		),
	),
	array(
		'target'     => 'cards',
		'animations' => array(
			array(
				'effect'   => 'fade-up',
				'unit'     => 'children',
				'distance' => 56,
				'easing'   => 'spring-bouncy',
				'stagger'  => 90,
			),
		),
	),
	array(
		'target'     => 'buttons',
		'animations' => array(
			array(
				'effect' => 'grow',
				'easing' => 'spring-bouncy',
			),
		),
	),
);
