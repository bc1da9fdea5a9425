<?php
/**
 * Editorial: lines rise and pictures are unveiled, as in a magazine.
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
				'effect'   => 'rise',
				'unit'     => 'lines',
				'duration' => 1000,
				'stagger'  => 110,
			),
		),
	),
	array(
		'target'     => 'numbers',
		'animations' => array(
			array(
				'effect'   => 'count-up',
				'duration' => 1500,
			),
		),
	),
	array(
		'target'     => 'pictures',
		'animations' => array(
			array(
				'effect'    => 'unveil-down',
				'unit'      => 'media',
				'intensity' => 0.6,
				'duration'  => 1300,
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
				'duration' => 900,
				'stagger'  => 110,
			),
		),
	),
	array(
		'target'     => 'buttons',
		'animations' => array(
			array(
				'effect'    => 'lift',
				'intensity' => 0.4,
				'duration'  => 300,
			),
			array(
				'effect'    => 'shrink',
				'trigger'   => 'press',
				'intensity' => 0.6,
				'duration'  => 150,
			),
		),
	),
);
