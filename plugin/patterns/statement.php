<?php
/**
 * One large sentence, with a highlighter drawn over its key words.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/parts/blocks.php';

section(
	__( 'Statement', 'letterplay' ),
	measure(
		'60rem',
		/* translators: The words between the tags are highlighted. */
		split_text( 2, marked( __( 'We keep the house <mark>small on purpose</mark>, so that there is always time to learn <mark>how you take your coffee</mark>.', 'letterplay' ) ) )
			->size( 'clamp(1.75rem, 4.4vw, 3.5rem)', '1.2', '-0.02em' )
			->center()
			->animate( 'blur-up', 'unit=words' )
			->animate( 'highlight', 'trigger=after' )
	)
)->print();
