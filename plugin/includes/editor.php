<?php
/**
 * Loads the block editor script, and tells it about the site.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Loads the plugin's own translations, for languages that have no language pack.
 */
function load_translations(): void {
	load_plugin_textdomain( 'letterplay', false, dirname( plugin_basename( PLUGIN_FILE ) ) . '/languages' );
}
add_action( 'init', __NAMESPACE__ . '\load_translations', 0 );

/**
 * Registers a script for the admin, with its stylesheet and translations.
 *
 * @param non-empty-string $handle The handle of both.
 * @param string           $entry  Its name under `build/editor/`.
 */
function register_admin_entry( string $handle, string $entry ): void {
	$path = PLUGIN_DIR . "/build/editor/$entry";
	if ( ! is_file( "$path.asset.php" ) ) {
		return;
	}
	$asset = require "$path.asset.php";
	wp_register_script( $handle, build_url( "editor/$entry.js" ), $asset['dependencies'], $asset['version'], true );
	wp_set_script_translations( $handle, 'letterplay', PLUGIN_DIR . '/languages' );

	if ( is_file( "$path.css" ) ) {
		wp_register_style( $handle, build_url( "editor/$entry.css" ), array( 'wp-components' ), $asset['version'] );
		wp_style_add_data( $handle, 'rtl', 'replace' );
	}
}

/**
 * Loads a script for the admin, after the `window.letterplayEditor` that it reads.
 *
 * @param non-empty-string     $handle The handle of the script and its stylesheet.
 * @param string               $entry  Its name under `build/editor/`.
 * @param array<string, mixed> $more What only this script needs to know.
 */
function enqueue_admin_entry( string $handle, string $entry, array $more = array() ): void {
	register_admin_entry( $handle, $entry );
	wp_enqueue_script( $handle );
	wp_enqueue_style( $handle );
	wp_add_inline_script( $handle, 'window.letterplayEditor = ' . wp_json_encode( editor_data() + $more, JSON_HEX_TAG ) . ';', 'before' );
}

/**
 * What the editor knows of the site. Its type is in editor-ui/settings/editor-data.ts.
 *
 * @return array<string, mixed>
 */
function editor_data(): array {
	$effects = array_map(
		fn( array $effect ) => array(
			'keyframes' => steps_of( $effect ),
			'defaults'  => (object) $effect['defaults'],
		) + $effect,
		theme_effects()
	);

	return array(
		'themeEffects'     => (object) $effects,
		'settings'         => settings_for_script(),
		'presets'          => preset_list(),
		'motionStyles'     => style_list(),
		'homeUrl'          => home_url( '/' ),
		'canManagePresets' => can_manage(),
		'settingsUrl'      => can_manage() ? settings_url() : null,
	);
}

/**
 * Loads the blocks and their controls in every block editor.
 */
function enqueue_editor(): void {
	enqueue_admin_entry( 'letterplay-editor', 'index' );
}
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\enqueue_editor', 9 );
