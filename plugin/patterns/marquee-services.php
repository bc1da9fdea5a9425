<?php
/**
 * What a business does, in large words that slide past and follow the visitor's scrolling.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/marquee.php';

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- WordPress includes this file inside a function.
$service  = fn( string $name ) => array( paragraph( $name ), paragraph( '<span aria-hidden="true">/</span>' ) );
$services = fn( array $options, string ...$names ) => marquee(
	$options + array(
		'speed'           => 50,
		'gap'             => 24,
		'fade'            => 0,
		'scrollSpeed'     => true,
		'scrollDirection' => true,
	),
	...array_merge( ...array_map( $service, $names ) )
)->size( 'clamp(2.25rem, 7vw, 6rem)', '1.15', '-0.03em' );

marquee_section(
	__( 'Services', 'letterplay' ),
	eyebrow( esc_html__( 'What we do', 'letterplay' ) )->center()->animate( 'fade-up' ),
	$services(
		array(),
		esc_html__( 'Brand identity', 'letterplay' ),
		esc_html__( 'Websites', 'letterplay' ),
		esc_html__( 'Packaging', 'letterplay' ),
		esc_html__( 'Signage', 'letterplay' )
	)->margin( INSET ),
	$services(
		array( 'direction' => is_rtl() ? 'left' : 'right' ),
		esc_html__( 'Photography', 'letterplay' ),
		esc_html__( 'Copywriting', 'letterplay' ),
		esc_html__( 'Print', 'letterplay' ),
		esc_html__( 'Campaigns', 'letterplay' )
	)->margin( '0' )->set( 'style.typography.fontStyle', 'italic' )
)->paint( ink(), paper() )->print();
