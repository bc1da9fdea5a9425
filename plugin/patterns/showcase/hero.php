<?php
/**
 * A centred hero: a morphing headline over four lettered shapes.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once dirname( __DIR__ ) . '/parts/blocks.php';

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- WordPress includes this file inside a function.
$tile = fn( string $letter, array $colors, string $corners, string $hover ) => column(
	paragraph( $letter )->size( 'clamp(2.75rem, 12vw, 10.5rem)', '1.1' )->center()
)
	->paint( ...$colors )
	->padding( 'clamp(0.9rem, 4.4vw, 4rem)' )
	->set( 'style.border.radius', array_combine( array( 'topLeft', 'topRight', 'bottomRight', 'bottomLeft' ), explode( ' ', $corners ) ) )
	->animate( $hover, 'easing=spring-bouncy&duration=700' );

section(
	__( 'Hero', 'letterplay' ),
	morph(
		1,
		array(
			esc_html__( 'Letters that play.', 'letterplay' ),
			esc_html__( 'Stories that stay.', 'letterplay' ),
			esc_html__( 'Pages that sparkle.', 'letterplay' ),
		)
	)->size( 'clamp(2.25rem, 8.5vw, 7.5rem)', '1.05', '-0.04em' )->center(),
	measure(
		'36rem',
		lead( esc_html__( 'Set your words in motion, right in the editor. Your theme’s type, your own pace, and not a line of code.', 'letterplay' ) )->center()->animate( 'fade-up', 'trigger=load&unit=lines' ),
		buttons(
			button( esc_html__( 'See it move', 'letterplay' ), '#effects' )->animate( 'magnet' ),
			button( esc_html__( 'How it works', 'letterplay' ), '#steps' )->set( 'className', 'is-style-outline' )->animate( 'magnet' )
		)->animate( 'fade-up', 'trigger=load&delay=200' )
	)->margin( '1.75rem' ),
	( new Block(
		'core/columns',
		'div',
		'wp-block-columns is-not-stacked-on-mobile',
		array(
			$tile( 'P', accent( 0 ), '12vw 12vw 1.5vw 1.5vw', 'turn-counterclockwise' ),
			$tile( 'l', accent( 1 ), '12vw 12vw 12vw 12vw', 'lift' ),
			$tile( 'a', accent( 2 ), '12vw 1.5vw 12vw 1.5vw', 'shrink' ),
			$tile( 'y', array( ink(), paper() ), '1.5vw 1.5vw 12vw 12vw', 'turn-clockwise' ),
		)
	) )
		->set( 'isStackedOnMobile', false )
		->gaps( '1.5vw', '1.5vw' )
		->margin( SPACE )
		->animate( 'pop', 'unit=children&delay=250&stagger=90' )
)->set( 'style.spacing.padding.top', 'clamp(1.5rem, 4vw, 4rem)' )->print();
