<?php
/**
 * Plugin Name:       Letterplay
 * Description:       Animate text, sections and any block, without code.
 * Version:           1.0.0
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

const VERSION     = '1.0.0';
const PLUGIN_FILE = __FILE__;
const PLUGIN_DIR  = __DIR__;

// Each file adds its own hooks. Not glob(), which misreads a path that has brackets in it.
foreach ( (array) scandir( __DIR__ . '/includes' ) as $letterplay_file ) {
	if ( '.php' === substr( (string) $letterplay_file, -4 ) ) {
		require_once __DIR__ . '/includes/' . $letterplay_file;
	}
}
unset( $letterplay_file );
