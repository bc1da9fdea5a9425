<?php
/**
 * A headline whose last words change, over a wide picture that lags as the page scrolls.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/blocks.php';

section(
	__( 'Hero', 'letterplay' ),
	eyebrow( esc_html__( 'A guesthouse by the sea', 'letterplay' ) )->center(),
	morph( 1, array( esc_html__( 'slow down', 'letterplay' ), esc_html__( 'sleep late', 'letterplay' ), esc_html__( 'stay longer', 'letterplay' ) ), esc_html__( 'Come and', 'letterplay' ) )
		->size( 'clamp(2.125rem, 7.5vw, 6.5rem)', '1.05', '-0.04em' )->center()->margin( '1rem' ),
	measure(
		'36rem',
		lead( esc_html__( 'Twelve quiet rooms, a long breakfast table and a path down to the water.', 'letterplay' ) )->center(),
		buttons(
			button( esc_html__( 'Book a room', 'letterplay' ), home_url( '/' ) )->animate( 'magnet' ),
			button( esc_html__( 'Look around', 'letterplay' ), home_url( '/' ) )->set( 'className', 'is-style-outline' )->animate( 'magnet' )
		)
	)->margin( '1.75rem' ),
	picture( 'house', array( 'aspectRatio' => '16/9' ) )->margin( SPACE )->animate( 'parallax-down', 'unit=media&intensity=0.7' )
)->set( 'style.spacing.padding.top', 'clamp(1.5rem, 4vw, 4rem)' )->print();
