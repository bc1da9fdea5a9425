<?php
/**
 * Six cards that arrive one by one and lift under the pointer.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once dirname( __DIR__ ) . '/parts/blocks.php';

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- WordPress includes this file inside a function.
$card = fn( int $rank, string $symbol, string $name, string $text ) => group(
	group(
		paragraph( $symbol )->size( '1.375rem', '1' )->padding( '0.85rem', '1.15rem' )->color( 'background', accent( $rank )[0] )->color( 'text', accent( $rank )[1] )->set( 'style.border.radius', '2rem' )
	)->set( 'layout.type', 'flex' ),
	subheading( $name )->margin( INSET ),
	paragraph( $text )->margin( '0.6rem' )
)->color( 'background', WASH )->padding( INSET, INSET )->set( 'style.border.radius', RADIUS )->animate( 'lift' );

section(
	__( 'Features', 'letterplay' ),
	eyebrow( esc_html__( 'What you get', 'letterplay' ) )->animate( 'fade' ),
	title( esc_html__( 'Small details, big difference', 'letterplay' ) )->margin( '0.75rem' )->animate( 'rise', 'unit=words' ),
	grid(
		'20.5rem',
		$card( 0, 'Aa', esc_html__( 'Split Text', 'letterplay' ), esc_html__( 'Headings and paragraphs arrive by letter, by word or by line.', 'letterplay' ) ),
		$card( 1, '↑', esc_html__( 'Scroll Reveal', 'letterplay' ), esc_html__( 'Sections appear as you reach them, at once or one by one.', 'letterplay' ) ),
		$card( 2, 'a→z', esc_html__( 'Letter Morph', 'letterplay' ), esc_html__( 'One phrase becomes the next as its letters fly to new places.', 'letterplay' ) ),
		$card( 2, '+', esc_html__( 'Any block', 'letterplay' ), esc_html__( 'Images, buttons and post lists all have an Animation panel.', 'letterplay' ) ),
		$card( 0, '×2', esc_html__( 'Presets', 'letterplay' ), esc_html__( 'Save a look once, use it anywhere and update it everywhere.', 'letterplay' ) ),
		$card( 1, '~', esc_html__( 'Calm on request', 'letterplay' ), esc_html__( 'Visitors who ask for less motion get a still, complete page.', 'letterplay' ) )
	)->margin( SPACE )->animate( 'fade-up', 'unit=children' )
)->print();
