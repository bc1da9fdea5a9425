<?php
/**
 * A pinned story whose picture changes with each step.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/scenes.php';

section(
	__( 'Pinned story', 'letterplay' ),
	eyebrow( esc_html__( 'Your stay', 'letterplay' ) )->animate( 'fade' ),
	title( esc_html__( 'A day with nothing to rush for', 'letterplay' ) )->margin( '0.75rem' )->animate( 'rise', 'unit=words' ),
	scene(
		words_beside( 'table', esc_html__( 'Morning', 'letterplay' ), esc_html__( 'Breakfast waits for you', 'letterplay' ), esc_html__( 'Warm bread, strong coffee and oranges from the garden, served until noon.', 'letterplay' ) ),
		words_beside( 'arches', esc_html__( 'Afternoon', 'letterplay' ), esc_html__( 'Shade, and forty steps to the sea', 'letterplay' ), esc_html__( 'Take a book to the terrace. Towels and masks are by the gate.', 'letterplay' ) ),
		words_beside( 'coast', esc_html__( 'Evening', 'letterplay' ), esc_html__( 'Out past the lighthouse', 'letterplay' ), esc_html__( 'Our boat leaves an hour before sunset and is back in time for dinner.', 'letterplay' ) )
	)->set( 'steps', true )->set( 'style.spacing.blockGap', '3rem' )->margin( '0' )
)->print();
