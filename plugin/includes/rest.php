<?php
/**
 * The routes that the editor and the settings screen call.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Registers the routes. Each that touches presets answers with the whole list.
 */
function register_routes(): void {
	$routes = array(
		array( 'GET', '/presets', 'rest_get_presets', 'can_use_presets' ),
		array( 'POST', '/presets', 'rest_save_presets', 'can_manage' ),
		array( 'PATCH', '/presets/(?P<id>[a-z0-9-]+)', 'rest_update_preset', 'can_manage' ),
		array( 'DELETE', '/presets/(?P<id>[a-z0-9-]+)', 'rest_update_preset', 'can_manage' ),
		array( 'POST', '/settings', 'rest_save_settings', 'can_manage' ),
	);
	foreach ( $routes as list( $method, $route, $callback, $permission ) ) {
		register_rest_route(
			'letterplay/v1',
			$route,
			array(
				'methods'             => $method,
				'callback'            => __NAMESPACE__ . "\\$callback",
				'permission_callback' => __NAMESPACE__ . "\\$permission",
			)
		);
	}
}
add_action( 'rest_api_init', __NAMESPACE__ . '\register_routes' );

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
	$ids     = is_array( $changes ) && $changes ? save_presets( $changes ) : bad_request( __( 'There are no presets to save.', 'letterplay' ) );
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
