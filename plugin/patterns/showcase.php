<?php
/**
 * A tour of the plugin, and then every other pattern.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require __DIR__ . '/showcase/hero.php';
require __DIR__ . '/showcase/features.php';
require __DIR__ . '/showcase/effects.php';
require __DIR__ . '/showcase/steps.php';
require __DIR__ . '/showcase/sections.php';

require __DIR__ . '/hero-morph.php';
require __DIR__ . '/statement.php';
require __DIR__ . '/hero-editorial.php';
require __DIR__ . '/feature-grid.php';
require __DIR__ . '/statistics.php';
require __DIR__ . '/effect-sampler.php';
require __DIR__ . '/scene-steps.php';
require __DIR__ . '/scene-horizontal.php';
require __DIR__ . '/scene-stack.php';
require __DIR__ . '/quote.php';
require __DIR__ . '/steps.php';
require __DIR__ . '/marquee-services.php';
require __DIR__ . '/marquee-reviews.php';
require __DIR__ . '/call-to-action.php';
