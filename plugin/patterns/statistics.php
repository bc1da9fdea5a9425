<?php
/**
 * Four large numbers that count up.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/blocks.php';

// phpcs:disable WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedVariableFound -- WordPress includes this file inside a function.
$figure = fn( string $number, string $label ) => group(
	split_text( 0, $number )->size( 'clamp(3rem, 5.2vw, 5rem)', '1.05', '-0.04em' )->animate( 'count-up' ),
	paragraph( $label )->margin( '0.4rem' )
)->rule()->set( 'style.spacing.padding.top', '1.25rem' );

section(
	__( 'Statistics', 'letterplay' ),
	title( esc_html__( 'It all adds up', 'letterplay' ) )->animate( 'flip-up', 'unit=chars' ),
	grid(
		'16rem',
		$figure( esc_html( number_format_i18n( 300 ) ) . '+', esc_html__( 'effects to choose from', 'letterplay' ) ),
		$figure( esc_html( number_format_i18n( 10 ) ), esc_html__( 'ways to set them off', 'letterplay' ) ),
		$figure( esc_html( number_format_i18n( 100 ) ) . '%', esc_html__( 'your own type', 'letterplay' ) ),
		$figure( esc_html( number_format_i18n( 0 ) ), esc_html__( 'lines of code to write', 'letterplay' ) )
	)->set( 'style.spacing.blockGap', '2rem' )->margin( SPACE )
)->paint( ...accent( 1 ) )->print();
