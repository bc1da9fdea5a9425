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
				'effect'   => 'wipe-right',
				'duration' => 800,
				'easing'   => 'dramatic',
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
				'effect'   => 'grow',
				'duration' => 250,
			),
		),
	),
);
