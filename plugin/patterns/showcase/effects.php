<?php
/**
 * Nine tiles, each with a word that moves as it says.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once dirname( __DIR__ ) . '/parts/blocks.php';

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- WordPress includes this file inside a function.
$word = fn( string $text ) => split_text( 0, $text )->size( 'clamp(2.25rem, 4.2vw, 3.5rem)', '1.15', '-0.03em' )->center();
$tile = fn( Block $text, string $caption ) => group( $text, eyebrow( $caption )->center()->margin( '1rem' ) )
	->padding( 'clamp(2.25rem, 4.6vw, 4rem)', '1rem' )
	->set( 'style.border.radius', RADIUS );

$in_view = esc_html__( 'In view', 'letterplay' );
$looping = esc_html__( 'On a loop', 'letterplay' );
$again   = 'unit=chars&replay=always&amount=1';

section(
	__( 'Effects', 'letterplay' ),
	spread(
		title( esc_html__( 'Pick a move', 'letterplay' ) )->animate( 'lean-counterclockwise', 'unit=words' ),
		( new Block( 'letterplay/pause-animations', '', '', array() ) )->set( 'fontSize', 'small' )
	),
	grid(
		'20.5rem',
		$tile( $word( esc_html__( 'Scatter', 'letterplay' ) )->animate( 'scatter', $again ), $in_view )->color( 'background', WASH ),
		$tile( $word( esc_html__( 'Wavy', 'letterplay' ) )->animate( 'wave', 'unit=chars' ), $looping )->paint( ...accent( 0 ) ),
		$tile( $word( esc_html__( 'Decoded', 'letterplay' ) )->animate( 'scramble-loop' ), $looping )->paint( ink(), paper() ),
		$tile( $word( esc_html__( 'Roll over', 'letterplay' ) )->animate( 'roll-up' ), esc_html__( 'On hover', 'letterplay' ) )->paint( ...accent( 1 ) ),
		$tile( $word( esc_html__( 'Typewriter', 'letterplay' ) )->animate( 'typewriter', "$again&stagger=110" ), $in_view )->color( 'background', WASH ),
		$tile( $word( esc_html__( 'Drag me', 'letterplay' ) )->animate( 'pop', $again ), esc_html__( 'It springs back', 'letterplay' ) )->paint( ...accent( 2 ) )->animate( 'fade', 'trigger=drag&dragAxis=x' ),
		$tile( $word( esc_html__( 'Bounce', 'letterplay' ) )->animate( 'bounce-down', $again ), $in_view )->paint( ...accent( 2 ) ),
		$tile( $word( esc_html__( 'Shimmer', 'letterplay' ) )->animate( 'shimmer', 'unit=chars' ), $looping )->paint( ink(), paper() ),
		$tile( $word( esc_html__( 'Circled', 'letterplay' ) )->animate( 'circle', 'replay=always&amount=1' ), $in_view )->color( 'background', WASH )
	)->margin( SPACE )
)->set( 'anchor', 'effects' )->print();
