<?php
/**
 * Three cards. Under the pointer each lifts, its picture zooms and its arrow slides.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/blocks.php';

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- WordPress includes this file inside a function.
$card = fn( string $art, string $name, string $text ) => group(
	picture( $art, array( 'radius' => '1rem' ) )->margin( '0' )->animate( 'grow', "unit=media&source=card-$art&duration=900" ),
	group(
		spread(
			subheading( sprintf( '<a href="%s">%s</a>', esc_url( home_url( '/' ) ), $name ) ),
			paragraph( is_rtl() ? '←' : '→' )->size( '1.5rem', '1' )->animate( is_rtl() ? 'shift-left' : 'shift-right', "source=card-$art" )
		),
		paragraph( $text )->margin( '0.6rem' )
	)->margin( '0' )->padding( '1.25rem', '1rem' )
)
	->color( 'background', WASH )->padding( '0.6rem', '0.6rem' )->set( 'style.border.radius', RADIUS )
	->set( 'metadata.letterplay.id', "card-$art" )->animate( 'lift' );

section(
	__( 'Rooms', 'letterplay' ),
	eyebrow( esc_html__( 'Where to stay', 'letterplay' ) )->animate( 'fade' ),
	title( esc_html__( 'A room for every kind of morning', 'letterplay' ) )->margin( '0.75rem' )->animate( 'rise', 'unit=lines' ),
	grid(
		'19rem',
		$card( 'arches', esc_html__( 'The terrace', 'letterplay' ), esc_html__( 'A wide bed, a shaded porch and the sea through three arches.', 'letterplay' ) ),
		$card( 'vases', esc_html__( 'The studio', 'letterplay' ), esc_html__( 'Our quietest room, with a desk, a kettle and good north light.', 'letterplay' ) ),
		$card( 'hills', esc_html__( 'The farmhouse', 'letterplay' ), esc_html__( 'Sleeps six, a short walk inland among the olive fields.', 'letterplay' ) )
	)->margin( SPACE )->animate( 'fade-up', 'unit=children' )
)->print();
