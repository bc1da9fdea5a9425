<?php
/**
 * A review that fills in as it is read.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/blocks.php';

section(
	__( 'Quote', 'letterplay' ),
	measure(
		'7rem',
		picture(
			'vases',
			array(
				'aspectRatio' => '1',
				'radius'      => '50%',
			)
		)->animate(
			'iris',
			'unit=media'
		)
	),
	measure(
		'58rem',
		split_text( 0, esc_html__( '“We came for a weekend and left nine days later. I have never slept so well, nor been so sorry to hand back a key.”', 'letterplay' ) )
			->size( 'clamp(1.625rem, 4vw, 3.25rem)', '1.2', '-0.02em' )
			->center()
			->animate( 'read-fill' ),
		eyebrow( esc_html__( 'From the guest book', 'letterplay' ) )->center()->margin( INSET )->animate( 'fade-up' )
	)->margin( INSET )
)->color( 'background', WASH )->print();
