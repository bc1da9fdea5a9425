<?php
/**
 * An invitation with a rolling word, over a picture that lags as the page scrolls.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/blocks.php';

cover(
	'coast',
	60,
	morph( 2, array( esc_html__( 'spring', 'letterplay' ), esc_html__( 'summer', 'letterplay' ), esc_html__( 'autumn', 'letterplay' ), esc_html__( 'winter', 'letterplay' ) ), esc_html__( 'See you in', 'letterplay' ) )
		->set( 'options.style', 'roll' )->size( 'clamp(2.125rem, 7vw, 6rem)', '1.1', '-0.035em' )->center(),
	lead( esc_html__( 'We are open all year. Book directly, and breakfast is on us.', 'letterplay' ) )->center()->margin( '1.75rem' ),
	buttons( light_button( esc_html__( 'Check dates', 'letterplay' ), home_url( '/' ) )->animate( 'magnet' ) )
)->set( 'metadata.name', __( 'Call to action', 'letterplay' ) )->animate( 'parallax-down', 'unit=media' )->print();
