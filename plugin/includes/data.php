<?php
/**
 * The definitions that the build generates from TypeScript.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Reads a generated definition.
 *
 * @param string $name The name of its source, without `.data.ts`.
 * @return array<string, mixed> Empty if it has not been built.
 */
function data( string $name ): array {
	static $loaded = array();

	if ( ! isset( $loaded[ $name ] ) ) {
		$file            = PLUGIN_DIR . "/build/data/$name.php";
		$loaded[ $name ] = is_file( $file ) ? require $file : array();
	}
	return $loaded[ $name ];
}

/**
 * The options of one layer.
 *
 * @return array<string, array<string, mixed>>
 */
function animation_fields(): array {
	return data( 'animation' )['animations']['of']['fields'] ?? array();
}
