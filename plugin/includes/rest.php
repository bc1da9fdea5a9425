<?php
/**
 * The routes that the editor and the settings screen call.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const REST_NAMESPACE = 'letterplay/v1';

/**
 * Registers the routes. Each that touches presets answers with the whole list.
 */
function register_routes(): void {
	$preset = preset_arguments();

	register_rest_route(
		REST_NAMESPACE,
		'/presets',
		array(
			endpoint( 'GET', __NAMESPACE__ . '\rest_get_presets', __NAMESPACE__ . '\can_use_presets' ),
			endpoint( 'POST', __NAMESPACE__ . '\rest_save_presets', __NAMESPACE__ . '\can_manage', array( 'presets' => list_argument( $preset ) ) ),
		)
	);
	register_rest_route(
		REST_NAMESPACE,
		'/presets/(?P<id>[a-z0-9-]+)',
		array(
			endpoint( 'PATCH', __NAMESPACE__ . '\rest_update_preset', __NAMESPACE__ . '\can_manage', $preset ),
			endpoint( 'DELETE', __NAMESPACE__ . '\rest_update_preset', __NAMESPACE__ . '\can_manage', array( 'id' => $preset['id'] ) ),
		)
	);
	register_rest_route(
		REST_NAMESPACE,
		'/settings',
		array( endpoint( 'POST', __NAMESPACE__ . '\rest_save_settings', __NAMESPACE__ . '\can_manage', settings_arguments() ) )
	);
}
add_action( 'rest_api_init', __NAMESPACE__ . '\register_routes' );

/**
 * Describes one method of a route.
 *
 * @param string                              $method     The HTTP method.
 * @param callable                            $callback   What answers.
 * @param callable                            $permission Who may ask.
 * @param array<string, array<string, mixed>> $args       The schema of each argument.
 * @return array<string, mixed>
 */
function endpoint( string $method, callable $callback, callable $permission, array $args = array() ): array {
	return array(
		'methods'             => $method,
		'callback'            => $callback,
		'permission_callback' => $permission,
		'args'                => $args,
	);
}

/**
 * The parts of a preset. WordPress would drop options that only a later version knows, and its
 * errors name no preset, so `check_preset()` does the checking.
 *
 * @return array<string, array<string, mixed>>
 */
function preset_arguments(): array {
	$parts = array(
		'id'         => json_schema( array( 'type' => 'slug' ) ),
		'name'       => array(
			'type'      => 'string',
			'minLength' => 1,
			'maxLength' => MAX_PRESET_NAME,
		),
		'animations' => animations_schema() + array( 'minItems' => 1 ),
	);
	return array_map( fn( array $schema ) => $schema + array( 'sanitize_callback' => null ), $parts );
}

/**
 * A list of records that must be sent.
 *
 * @param array<string, array<string, mixed>> $parts The schema of each part of a record.
 * @return array<string, mixed>
 */
function list_argument( array $parts ): array {
	return array(
		'type'              => 'array',
		'required'          => true,
		'items'             => array(
			'type'       => 'object',
			'properties' => array_map( fn( array $part ) => array_diff_key( $part, array( 'sanitize_callback' => true ) ), $parts ),
		),
		'validate_callback' => fn( $value ) => is_array( $value ),
		'sanitize_callback' => null,
	);
}

/**
 * The settings. A bad value is cleaned away and not refused, so that the others are still saved.
 *
 * @return array<string, array<string, mixed>>
 */
function settings_arguments(): array {
	return array_map(
		fn( array $field ) => json_schema( $field ) + array( 'sanitize_callback' => fn( $value ) => clean_value( $field, $value ) ),
		settings_fields()
	);
}

/**
 * Whether the user edits blocks anywhere.
 */
function can_use_presets(): bool {
	return current_user_can( 'edit_posts' ) || current_user_can( 'edit_pages' ) || can_manage();
}

/**
 * An error that the caller can mend.
 *
 * @param string $message What is wrong, as plain text.
 */
function bad_request( string $message ): \WP_Error {
	return new \WP_Error( 'letterplay_invalid', $message, array( 'status' => 400 ) );
}

/**
 * Lists the presets.
 *
 * @return array<string, mixed>
 */
function rest_get_presets(): array {
	return array( 'presets' => preset_list() );
}

/**
 * Creates or imports presets.
 *
 * @param \WP_REST_Request $request Has `presets`.
 * @return array<string, mixed>|\WP_Error
 */
function rest_save_presets( \WP_REST_Request $request ) {
	$changes = $request->get_param( 'presets' );
	$ids     = $changes ? save_presets( $changes ) : bad_request( __( 'There are no presets to save.', 'letterplay' ) );
	return is_wp_error( $ids ) ? $ids : compact( 'ids' ) + rest_get_presets();
}

/**
 * Renames, updates or deletes a preset.
 *
 * @param \WP_REST_Request $request Has the `id`, and any of `name` and `animations`.
 * @return array<string, mixed>|\WP_Error
 */
function rest_update_preset( \WP_REST_Request $request ) {
	$id     = $request->get_url_params()['id'];
	$preset = presets()[ $id ] ?? null;
	if ( ! $preset || ! empty( $preset['deleted'] ) ) {
		return new \WP_Error( 'letterplay_no_preset', __( 'That preset no longer exists.', 'letterplay' ), array( 'status' => 404 ) );
	}
	if ( 'DELETE' === $request->get_method() ) {
		delete_preset( $id );
		return rest_get_presets();
	}
	$saved = save_presets( array( compact( 'id' ) + $request->get_params() + $preset ) );
	return is_wp_error( $saved ) ? $saved : rest_get_presets();
}

/**
 * Changes some settings.
 *
 * @param \WP_REST_Request $request Has the new values.
 * @return array<string, mixed> All the settings.
 */
function rest_save_settings( \WP_REST_Request $request ): array {
	save_settings( $request->get_params() );
	return settings_for_script();
}
