<?php
/**
 * A dark hero whose headline leans in line by line.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/blocks.php';

section(
	__( 'Hero', 'letterplay' ),
	eyebrow( esc_html__( 'First impressions', 'letterplay' ) )->animate( 'scramble' ),
	split_text( 2, esc_html__( 'Give every headline an entrance worth waiting for.', 'letterplay' ) )
		->size( 'clamp(2.5rem, 7.5vw, 6.75rem)', '1.02', '-0.035em' )
		->margin( INSET )
		->animate( 'rise', 'unit=lines&duration=1100&stagger=120' ),
	group(
		columns(
			column( lead( esc_html__( 'Lines rise from behind a mask, and settle exactly where your theme set them.', 'letterplay' ) ) ),
			column( lead( esc_html__( 'The text stays real, so people can select it, search it and have it read aloud.', 'letterplay' ) ) )
		)->gaps( '1.5rem', '6vw' )->animate( 'fade-up', 'unit=children&delay=300' )
	)->rule()->margin( SECTION )->set( 'style.spacing.padding.top', INSET )
)->paint( ink(), paper() )->print();
