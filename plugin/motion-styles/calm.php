<?php
/**
 * Calm: slow, soft fades that hardly travel.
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
				'unit'     => 'lines',
				'distance' => 14,
				'duration' => 1100,
				'stagger'  => 120,
			),
		),
	),
	array(
		'target'     => 'numbers',
		'animations' => array(
			array(
				'effect'   => 'count-up',
				'duration' => 1800,
			),
		),
	),
	array(
		'target'     => 'pictures',
		'animations' => array(
			array(
				'effect'    => 'zoom-back',
				'unit'      => 'media',
				'intensity' => 0.2,
				'duration'  => 1800,
			),
		),
	),
	array(
		'target'     => 'backgrounds',
		'animations' => array(
			array(
				'effect'    => 'parallax-down',
				'unit'      => 'media',
				'intensity' => 0.5,
			),
		),
	),
	array(
		'target'     => 'cards',
		'animations' => array(
			array(
				'effect'   => 'fade-up',
				'unit'     => 'children',
				'distance' => 16,
				'duration' => 1100,
				'stagger'  => 140,
			),
		),
	),
	array(
		'target'     => 'buttons',
		'animations' => array(
			array(
				'effect'    => 'lift',
				'intensity' => 0.3,
			),
		),
	),
);
