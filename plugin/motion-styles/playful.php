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
				'distance' => 18,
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
				'effect'   => 'iris',
				'unit'     => 'media',
				'duration' => 1100,
			),
		),
	),
	array(
		'target'     => 'backgrounds',
		'animations' => array(
			array(
				'effect' => 'parallax-down',
				'unit'   => 'media',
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
			array(
				'effect'    => 'shrink',
				'trigger'   => 'press',
				'intensity' => 1.6,
				'duration'  => 150,
			),
		),
	),
);
