<?php
/**
 * A mosaic of pictures and words, each of which arrives in its own way.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/blocks.php';

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- WordPress includes this file inside a function.
$art   = fn( string $name, string $effect, int $place ) => picture( $name, array( 'aspectRatio' => '1' ) )
	->animate( $effect, 'unit=media&delay=' . 120 * $place )
	->animate( 'grow', 'unit=media&duration=900' );
$words = fn( string $time, string $name, string $text ) => group(
	eyebrow( $time ),
	group(
		split_text( 3, $name )->size( 'clamp(2.25rem, 4vw, 3.25rem)', '1.1', '-0.03em' )->animate( 'rise', 'unit=chars' ),
		paragraph( $text )->margin( '0.6rem' )
	)
)
	->set( 'layout.type', 'flex' )->set( 'layout.orientation', 'vertical' )->set( 'layout.verticalAlignment', 'space-between' )
	->padding( INSET, INSET )->set( 'style.border.radius', RADIUS );

section(
	__( 'Mosaic', 'letterplay' ),
	title( esc_html__( 'How a day goes', 'letterplay' ) )->animate( 'rise', 'unit=lines' ),
	grid(
		'20.5rem',
		$art( 'table', 'iris', 0 ),
		$words( esc_html__( 'Morning', 'letterplay' ), esc_html__( 'Linger', 'letterplay' ), esc_html__( 'Breakfast stays on the table until the last guest is up.', 'letterplay' ) )->color( 'background', WASH ),
		$art( 'hills', 'slats-right', 2 ),
		$words( esc_html__( 'Afternoon', 'letterplay' ), esc_html__( 'Wander', 'letterplay' ), esc_html__( 'Borrow a bicycle, or take the path through the fields.', 'letterplay' ) )->paint( ink(), paper() ),
		$art( 'coast', 'panel-up', 1 ),
		$words( esc_html__( 'Evening', 'letterplay' ), esc_html__( 'Gather', 'letterplay' ), esc_html__( 'Supper is outside, at one long table, as the boats come in.', 'letterplay' ) )->color( 'background', WASH )
	)->margin( SPACE )
)->print();
