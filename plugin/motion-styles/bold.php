<?php
/**
 * Bold: fast, large moves, and buttons that follow the pointer.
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
				'effect'   => 'lean-clockwise',
				'unit'     => 'words',
				'duration' => 800,
				'stagger'  => 45,
			),
		),
	),
	array(
		'target'     => 'numbers',
		'animations' => array(
			array(
				'effect'   => 'count-up',
				'duration' => 1000,
			),
		),
	),
	array(
		'target'     => 'pictures',
		'animations' => array(
			array(
				'effect'   => 'panel-right',
				'unit'     => 'media',
				'duration' => 1100,
			),
		),
	),
	array(
		'target'     => 'backgrounds',
		'animations' => array(
			array(
				'effect'    => 'parallax-down',
				'unit'      => 'media',
				'intensity' => 1.6,
			),
		),
	),
	array(
		'target'     => 'cards',
		'animations' => array(
			array(
				'effect'   => 'fade-up',
				'unit'     => 'children',
				'distance' => 96,
				'duration' => 750,
				'stagger'  => 80,
			),
		),
	),
	array(
		'target'     => 'buttons',
		'animations' => array(
			array(
				'effect' => 'magnet',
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
