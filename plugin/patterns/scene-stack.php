<?php
/**
 * Three services on cards that pile up.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/scenes.php';

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- WordPress includes this file inside a function.
$card = fn( int $rank, string $art, string $name, string $text ) => group(
	words_beside( $art, esc_html( zeroise( $rank + 1, 2 ) ), $name, $text )
)->paint( ...accent( $rank ) )->padding( INSET, INSET )->set( 'style.border.radius', RADIUS );

section(
	__( 'Stacking cards', 'letterplay' ),
	eyebrow( esc_html__( 'What we do', 'letterplay' ) )->animate( 'fade' ),
	title( esc_html__( 'From the first sketch to the last shelf', 'letterplay' ) )->margin( '0.75rem' )->animate( 'rise', 'unit=words' ),
	scene(
		$card( 0, 'house', esc_html__( 'Architecture', 'letterplay' ), esc_html__( 'New homes and careful repairs, planned around light and the way you live.', 'letterplay' ) ),
		$card( 1, 'vases', esc_html__( 'Interiors', 'letterplay' ), esc_html__( 'Plaster, timber and clay, chosen to look better with every year.', 'letterplay' ) ),
		$card( 2, 'hills', esc_html__( 'Gardens', 'letterplay' ), esc_html__( 'Planting that suits the soil and asks for little water.', 'letterplay' ) )
	)->set( 'mode', 'stack' )->set( 'style.spacing.blockGap', '2rem' )->margin( SPACE )
)->print();
