<?php
/**
 * Plugin Name:       Letterplay
 * Description:       Animate text, sections and any block, without code.
 * Version:           1.1.0
 * Requires at least: 6.8
 * Requires PHP:      7.4
 * Author:            Letterplay contributors
 * License:           GPL-2.0-or-later
 * License URI:       https://www.gnu.org/licenses/gpl-2.0.html
 * Text Domain:       letterplay
 * Domain Path:       /languages
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const VERSION     = '1.1.0';
const PLUGIN_FILE = __FILE__;
const PLUGIN_DIR  = __DIR__;

// Options: their definitions, and how stored values become layers.
require_once __DIR__ . '/includes/class-memo.php';
require_once __DIR__ . '/includes/data.php';
require_once __DIR__ . '/includes/clean.php';
require_once __DIR__ . '/includes/animations.php';
require_once __DIR__ . '/includes/effects.php';
require_once __DIR__ . '/includes/resolve.php';
require_once __DIR__ . '/includes/json-schema.php';

// What the site stores.
require_once __DIR__ . '/includes/settings.php';
require_once __DIR__ . '/includes/presets.php';
require_once __DIR__ . '/includes/rest.php';

// Pages for visitors.
require_once __DIR__ . '/includes/request.php';
require_once __DIR__ . '/includes/screens.php';
require_once __DIR__ . '/includes/assets.php';
require_once __DIR__ . '/includes/scripts.php';
require_once __DIR__ . '/includes/hoist-styles.php';
require_once __DIR__ . '/includes/markup.php';
require_once __DIR__ . '/includes/class-rendered.php';
require_once __DIR__ . '/includes/render.php';
require_once __DIR__ . '/includes/later-pages.php';
require_once __DIR__ . '/includes/typography.php';
require_once __DIR__ . '/includes/site-motion.php';

// Motion styles.
require_once __DIR__ . '/includes/motion-styles/rules.php';
require_once __DIR__ . '/includes/motion-styles/kinds.php';
require_once __DIR__ . '/includes/motion-styles/taste.php';
require_once __DIR__ . '/includes/motion-styles/class-style-walk.php';
require_once __DIR__ . '/includes/motion-styles/styles.php';
require_once __DIR__ . '/includes/motion-styles/render.php';
require_once __DIR__ . '/includes/motion-styles/preview.php';
require_once __DIR__ . '/includes/motion-styles/routes.php';

// Blocks and patterns.
require_once __DIR__ . '/includes/blocks.php';
require_once __DIR__ . '/includes/letter-morph-bindings.php';
require_once __DIR__ . '/includes/inline-morph/text-runs.php';
require_once __DIR__ . '/includes/inline-morph/stored.php';
require_once __DIR__ . '/includes/inline-morph/rooms.php';
require_once __DIR__ . '/includes/inline-morph/stage.php';
require_once __DIR__ . '/includes/letter-morph.php';
require_once __DIR__ . '/includes/scroll-scene.php';
require_once __DIR__ . '/includes/marquee.php';
require_once __DIR__ . '/includes/pause-button.php';
require_once __DIR__ . '/includes/text-styles.php';
require_once __DIR__ . '/includes/patterns.php';

// The admin.
require_once __DIR__ . '/includes/editor.php';
require_once __DIR__ . '/includes/settings-screen.php';
require_once __DIR__ . '/includes/activation-pointer.php';

// Abilities and WP-CLI.
require_once __DIR__ . '/includes/commands/post-blocks.php';
require_once __DIR__ . '/includes/commands/operations.php';
require_once __DIR__ . '/includes/commands/catalogue.php';
require_once __DIR__ . '/includes/commands/abilities.php';
require_once __DIR__ . '/includes/commands/cli.php';
