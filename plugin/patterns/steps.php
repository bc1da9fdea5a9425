<?php
/**
 * Three numbered steps, beside a picture.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/blocks.php';

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- WordPress includes this file inside a function.
$step = fn( int $number, string $name, string $text ) => reveal(
	eyebrow( esc_html( zeroise( $number, 2 ) ) ),
	subheading( $name )->margin( '0.6rem' ),
	paragraph( $text )->margin( '0.5rem' )
)->rule()->margin( '0' )->padding( INSET )->animate( 'fade-up', 'unit=children' );

section(
	__( 'Steps', 'letterplay' ),
	columns(
		column(
			title( esc_html__( 'Booking takes a minute', 'letterplay' ) )->margin( '0', SPACE )->animate( 'rise', 'unit=lines' ),
			$step( 1, esc_html__( 'Choose your dates', 'letterplay' ), esc_html__( 'Two nights or two months. The price that you see is the price that you pay.', 'letterplay' ) ),
			$step( 2, esc_html__( 'Tell us what you like', 'letterplay' ), esc_html__( 'A cot, a late supper or a lift from the station: just ask.', 'letterplay' ) ),
			$step( 3, esc_html__( 'Arrive', 'letterplay' ), esc_html__( 'The door is open from three, and there will be something cold to drink.', 'letterplay' ) )
		),
		column( picture( 'arches', array( 'aspectRatio' => '4/5' ) )->animate( 'wipe-up', 'unit=media' )->animate( 'parallax-down', 'unit=media' ) )->middle()
	)->gaps( '2rem', '6vw' )
)->print();
