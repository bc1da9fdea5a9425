<?php
/**
 * The site's settings.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const SETTINGS_OPTION   = 'letterplay_settings';
const MANAGE_CAPABILITY = 'edit_theme_options';

/**
 * Whether the user may change the settings and the presets.
 */
function can_manage(): bool {
	return current_user_can( MANAGE_CAPABILITY );
}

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
	return Memo::current()->settings ??= clean_fields( settings_fields(), get_option( SETTINGS_OPTION ) ) + defaults_of( settings_fields() );
}

/**
 * The same, ready for JSON.
 *
 * @return array<string, mixed>
 */
function settings_for_script(): array {
	return array( 'defaults' => (object) ( settings()['defaults'] ?? array() ) ) + settings();
}

/**
 * What to store for a record: the valid values that are not defaults, and the keys that only another version knows.
 *
 * @param array<string, array<string, mixed>> $fields  Definitions by name.
 * @param array<string, mixed>                $cleaned The new values.
 * @param mixed                               $stored  What is stored now.
 * @return array<mixed>
 */
function record_to_store( array $fields, array $cleaned, $stored ): array {
	$stored = is_array( $stored ) ? $stored : array();
	$record = array_diff_key( $stored, $fields );
	foreach ( $cleaned as $name => $value ) {
		$field = $fields[ $name ];
		$value = isset( $field['fields'] ) ? record_to_store( $field['fields'], $value, $stored[ $name ] ?? null ) : $value;
		if ( ( $field['default'] ?? array() ) !== $value ) {
			$record[ $name ] = $value;
		}
	}
	return $record;
}

/**
 * Changes some settings. A bad value leaves its setting as it was.
 *
 * @param mixed $changes New values by name.
 */
function save_settings( $changes ): void {
	$cleaned = clean_fields( settings_fields(), $changes );
	if ( ! is_style_choice( $cleaned['motionStyle'] ?? 'none' ) ) {
		unset( $cleaned['motionStyle'] );
	}
	$cleaned += settings();
	update_option( SETTINGS_OPTION, record_to_store( settings_fields(), $cleaned, get_option( SETTINGS_OPTION ) ), true );
}

/**
 * Creates the option, so that it is loaded with the others and costs no query of its own. It is missing only at the first activation.
 */
function add_settings_option(): void {
	if ( add_option( SETTINGS_OPTION, array(), '', true ) ) {
		offer_pointer();
	}
}
register_activation_hook( PLUGIN_FILE, __NAMESPACE__ . '\add_settings_option' );
