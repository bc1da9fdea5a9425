<?php
/**
 * Three numbered rows that slide in beside a heading.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once dirname( __DIR__ ) . '/parts/blocks.php';

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- WordPress includes this file inside a function.
$step = fn( int $number, string $name, string $text ) => reveal(
	eyebrow( esc_html( zeroise( $number, 2 ) ) ),
	subheading( $name )->margin( '0.6rem' ),
	paragraph( $text )->margin( '0.5rem' )
)->rule()->margin( '0' )->padding( INSET )->animate( 'fade-left', 'unit=children' );

section(
	__( 'Steps', 'letterplay' ),
	columns(
		column( title( esc_html__( 'From still to moving in three steps', 'letterplay' ) )->animate( 'rise', 'unit=lines' ) ),
		column(
			$step( 1, esc_html__( 'Select a block', 'letterplay' ), esc_html__( 'A heading, an image or a whole section. Anything on the page will do.', 'letterplay' ) ),
			$step( 2, esc_html__( 'Choose an effect', 'letterplay' ), esc_html__( 'Point at a tile to see it play with your own words, then click it.', 'letterplay' ) ),
			$step( 3, esc_html__( 'Publish', 'letterplay' ), esc_html__( 'That is all. Fine-tune the timing later, if you feel like it.', 'letterplay' ) )
		)
	)->gaps( '2rem', '6vw' )
)->set( 'anchor', 'steps' )->print();
