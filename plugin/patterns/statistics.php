<?php
/**
 * Figures that count up, beside a picture that is unveiled.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/blocks.php';

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- WordPress includes this file inside a function.
$figure = fn( string $number, string $label ) => group(
	split_text( 0, esc_html( $number ) )->size( 'clamp(2.75rem, 4.6vw, 4.5rem)', '1.05', '-0.04em' )->animate( 'count-up' ),
	paragraph( $label )->margin( '0.4rem' )
)->rule()->set( 'style.spacing.padding.top', '1.25rem' );

section(
	__( 'Statistics', 'letterplay' ),
	columns(
		column( picture( 'forest', array( 'aspectRatio' => '1' ) )->animate( 'unveil-up', 'unit=media' ) ),
		column(
			title( esc_html__( 'Looking after the land', 'letterplay' ) )->animate( 'rise', 'unit=lines' ),
			grid(
				'13rem',
				$figure( number_format_i18n( 4200 ), esc_html__( 'trees planted on the hill', 'letterplay' ) ),
				$figure( number_format_i18n( 86 ) . '%', esc_html__( 'of our food is grown nearby', 'letterplay' ) ),
				$figure( number_format_i18n( 35 ), esc_html__( 'kilometers of marked paths', 'letterplay' ) ),
				$figure( number_format_i18n( 100 ) . '%', esc_html__( 'powered by the sun', 'letterplay' ) )
			)->set( 'style.spacing.blockGap', '2rem' )->margin( SPACE )
		)->middle()
	)->gaps( '2rem', '6vw' )
)->print();
