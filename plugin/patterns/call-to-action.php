<?php
/**
 * A panel with a button, under a headline whose last word rolls.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/blocks.php';

section(
	__( 'Call to action', 'letterplay' ),
	reveal(
		morph(
			2,
			array( esc_html__( 'move', 'letterplay' ), esc_html__( 'dance', 'letterplay' ), esc_html__( 'shine', 'letterplay' ), esc_html__( 'yours', 'letterplay' ) ),
			esc_html__( 'Make it', 'letterplay' )
		)->set( 'options.style', 'roll' )->size( 'clamp(2.25rem, 7vw, 6rem)', '1.1', '-0.035em' )->center(),
		lead( esc_html__( 'Your next page is a minute away from its first entrance.', 'letterplay' ) )->center()->margin( '1.75rem' ),
		buttons( button( esc_html__( 'Get started', 'letterplay' ), home_url( '/' ) ) )
	)->paint( ...accent( 0 ) )->padding( SECTION, INSET )->set( 'style.border.radius', RADIUS )->animate( 'glide-up' )
)->print();
