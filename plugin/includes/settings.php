<?php
/**
 * The site's settings.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const SETTINGS_OPTION = 'letterplay_settings';

/**
 * The definition of each setting.
 *
 * @return array<string, array<string, mixed>>
 */
function settings_fields(): array {
	return data( 'settings' )['settings'] ?? array();
}

/**
 * The site's settings, cleaned, with every default filled in.
 *
 * @return array<string, mixed>
 */
function settings(): array {
	return Memo::$values['settings'] ??= clean_fields( settings_fields(), get_option( SETTINGS_OPTION ) ) + defaults_of( settings_fields() );
}

/**
 * Creates the option, so that it is loaded with the others and costs no query of its own.
 */
function add_settings_option(): void {
	add_option( SETTINGS_OPTION, array(), '', true );
}
register_activation_hook( PLUGIN_FILE, __NAMESPACE__ . '\add_settings_option' );
