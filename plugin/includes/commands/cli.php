<?php
/**
 * Offers the operations as `wp letterplay` commands, which print JSON.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Registers one command for each operation.
 */
function register_commands(): void {
	if ( ! class_exists( 'WP_CLI' ) ) {
		return;
	}
	foreach ( operations() as $name => $operation ) {
		$synopsis = array();
		foreach ( $operation['input'] as $key => $schema ) {
			$synopsis[] = array(
				'type'        => 'assoc',
				'name'        => $key,
				'description' => $schema['description'],
				'optional'    => ! in_array( $key, $operation['required'], true ),
			);
		}
		\WP_CLI::add_command(
			"letterplay $name",
			fn( array $positional, array $flags ) => run_command( $name, $flags ),
			array(
				'shortdesc' => $operation['description'],
				'synopsis'  => $synopsis,
			)
		);
	}
}
// Not `cli_init`, which comes before translations may be loaded.
add_action( 'init', __NAMESPACE__ . '\register_commands' );

/**
 * Runs an operation and prints its result.
 *
 * @param string               $name  The operation.
 * @param array<string, mixed> $flags The command's flags.
 */
function run_command( string $name, array $flags ): void {
	if ( isset( $flags['animations'] ) ) {
		// What is not JSON stays as it is, for the schema to refuse.
		$flags['animations'] = json_decode( (string) $flags['animations'], true ) ?? $flags['animations'];
	}
	$result = is_user_logged_in() ? run_operation( $name, $flags ) : bad_request( __( 'Say who is asking, as in --user=admin.', 'letterplay' ) );
	if ( is_wp_error( $result ) ) {
		\WP_CLI::error( $result->get_error_message() );
	} else {
		\WP_CLI::line( (string) wp_json_encode( $result, JSON_PRETTY_PRINT | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE ) );
	}
}
