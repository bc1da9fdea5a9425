<?php
/**
 * A headline that rises by lines, over a picture that drifts.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/blocks.php';

cover(
	'dunes',
	40,
	eyebrow( esc_html__( 'Autumn journeys', 'letterplay' ) )->animate( 'fade' ),
	split_text( 2, esc_html__( 'Three nights under a very large sky.', 'letterplay' ) )
		->size( 'clamp(2.5rem, 7.5vw, 6.75rem)', '1.02', '-0.035em' )
		->margin( INSET )
		->animate( 'rise', 'unit=lines&duration=1100&stagger=120' ),
	group(
		columns(
			column( lead( esc_html__( 'We walk in the cool of the morning, rest at noon and reach camp as the light turns.', 'letterplay' ) ) ),
			column( lead( esc_html__( 'Groups of eight, with a guide, a cook and everything carried for you.', 'letterplay' ) ) )
		)->gaps( '1.5rem', '6vw' )->animate( 'fade-up', 'unit=children&delay=300' )
	)->rule()->margin( SECTION )->set( 'style.spacing.padding.top', INSET )
)->set( 'metadata.name', __( 'Hero', 'letterplay' ) )->animate( 'drift-left' )->print();
