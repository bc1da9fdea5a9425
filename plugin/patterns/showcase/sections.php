<?php
/**
 * Where the showcase turns from the plugin to its patterns.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once dirname( __DIR__ ) . '/parts/blocks.php';

section(
	__( 'Patterns', 'letterplay' ),
	title( esc_html__( 'Sections to start from', 'letterplay' ) )->center()->animate( 'flip-up', 'unit=chars' ),
	lead( esc_html__( 'Everything below is a pattern. Find them under Animated, and put in your own words and pictures.', 'letterplay' ) )->center()->margin( '1rem' )
)->paint( ...accent( 0 ) )->print();
