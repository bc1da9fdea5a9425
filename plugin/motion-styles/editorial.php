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
			array( 'effect' => 'wipe-up' ),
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
		),
	),
);
