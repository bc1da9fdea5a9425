<?php
/**
 * Customers' words on cards that drift past, and stop under the pointer.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/marquee.php';

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- WordPress includes this file inside a function.
$review = fn( string $words, string $job ) => group(
	paragraph( $words )->size( 'clamp(1.125rem, 1.6vw, 1.25rem)', '1.4' ),
	eyebrow( $job )
)->set( 'layout.type', 'flex' )->set( 'layout.orientation', 'vertical' )->set( 'layout.verticalAlignment', 'space-between' )
	->set( 'style.spacing.blockGap', '2rem' )->set( 'style.border.radius', RADIUS )->padding( INSET, INSET )->paint( paper(), ink() );

marquee_section(
	__( 'Reviews', 'letterplay' ),
	title( esc_html__( 'Word gets around', 'letterplay' ) )->center()->padding( '0', '1.25rem' )->animate( 'rise', 'unit=words' ),
	marquee(
		array(
			'speed'      => 35,
			'gap'        => 20,
			'fade'       => 0,
			'hoverSpeed' => 0,
			'itemWidth'  => 360,
		),
		$review( esc_html__( '“They asked better questions than anyone else we met, and it shows in every detail.”', 'letterplay' ), esc_html__( 'Bakery, new identity', 'letterplay' ) ),
		$review( esc_html__( '“Ready a week early, and the bill matched the quote.”', 'letterplay' ), esc_html__( 'Law firm, website', 'letterplay' ) ),
		$review( esc_html__( '“People keep our boxes. We have seen them on bookshelves.”', 'letterplay' ), esc_html__( 'Tea merchant, packaging', 'letterplay' ) ),
		$review( esc_html__( '“Nobody gets lost on the way to the second floor any more.”', 'letterplay' ), esc_html__( 'Museum, signage', 'letterplay' ) ),
		$review( esc_html__( '“Our third project together, and still the easiest call I make all week.”', 'letterplay' ), esc_html__( 'Hotel, campaign', 'letterplay' ) )
	)->margin( SPACE )
)->paint( ...accent( 0 ) )->print();
