<?php
/**
 * A row of journeys that travels sideways.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/scenes.php';

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- WordPress includes this file inside a function.
$journey = fn( string $art, string $length, string $name, string $text ) => group(
	picture( $art, array( 'aspectRatio' => '1' ) ),
	eyebrow( $length )->margin( '1.25rem' ),
	subheading( $name )->margin( '0.4rem' ),
	paragraph( $text )->margin( '0.4rem' )
);

group(
	section(
		__( 'Introduction', 'letterplay' ),
		eyebrow( esc_html__( 'This season', 'letterplay' ) )->animate( 'fade' ),
		title( esc_html__( 'Six ways to get away', 'letterplay' ) )->margin( '0.75rem' )->animate( 'rise', 'unit=words' )
	)->set( 'style.spacing.padding.bottom', '0' ),
	scene(
		$journey( 'coast', esc_html__( 'Five days', 'letterplay' ), esc_html__( 'Under sail', 'letterplay' ), esc_html__( 'A new harbor every night.', 'letterplay' ) ),
		$journey( 'hills', esc_html__( 'Four days', 'letterplay' ), esc_html__( 'Farm to farm', 'letterplay' ), esc_html__( 'Quiet lanes and long lunches.', 'letterplay' ) ),
		$journey( 'dunes', esc_html__( 'Three nights', 'letterplay' ), esc_html__( 'Desert camp', 'letterplay' ), esc_html__( 'Walk at dusk, sleep under the stars.', 'letterplay' ) ),
		$journey( 'forest', esc_html__( 'One week', 'letterplay' ), esc_html__( 'The high pines', 'letterplay' ), esc_html__( 'Hut to hut, with your bags sent ahead.', 'letterplay' ) ),
		$journey( 'arches', esc_html__( 'A weekend', 'letterplay' ), esc_html__( 'Old towns', 'letterplay' ), esc_html__( 'Courtyards that only locals know.', 'letterplay' ) ),
		$journey( 'house', esc_html__( 'Two weeks', 'letterplay' ), esc_html__( 'An island house', 'letterplay' ), esc_html__( 'Unpack once and stay put.', 'letterplay' ) )
	)->set( 'mode', 'horizontal' )->margin( '0' )
)->set( 'metadata.name', __( 'Sideways gallery', 'letterplay' ) )->set( 'align', 'full' )->margin( '0' )->print();
