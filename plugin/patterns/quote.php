<?php
/**
 * A large quote whose words fill in as the page scrolls.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/blocks.php';

section(
	__( 'Quote', 'letterplay' ),
	measure(
		'58rem',
		split_text( 0, esc_html__( '“Good motion is like good punctuation. You hardly notice it, yet it tells you where to pause, what matters and what comes next.”', 'letterplay' ) )
			->size( 'clamp(1.625rem, 4vw, 3.25rem)', '1.2', '-0.02em' )
			->center()
			->animate( 'read-fill' ),
		eyebrow( esc_html__( 'The idea behind Letterplay', 'letterplay' ) )->center()->margin( INSET )->animate( 'fade-up' )
	)
)->paint( ...accent( 2 ) )->print();
