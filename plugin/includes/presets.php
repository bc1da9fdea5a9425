<?php
/**
 * The site's presets: named lists of animations that blocks follow.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const PRESETS_OPTION = 'letterplay_presets';

/**
 * Every preset by id. A deleted one stays, marked, so that its blocks keep its latest look.
 *
 * @return array<string, array{name: string, animations: array<mixed>, deleted?: mixed}>
 */
function presets(): array {
	if ( ! isset( Memo::$values['presets'] ) ) {
		$stored = get_option( PRESETS_OPTION );

		Memo::$values['presets'] = array_filter(
			is_array( $stored ) ? $stored : array(),
			fn( $preset, $id ) => is_slug( $id ) && is_array( $preset ) && is_string( $preset['name'] ?? null ) && is_array( $preset['animations'] ?? null ),
			ARRAY_FILTER_USE_BOTH
		);
	}
	return Memo::$values['presets'];
}

/**
 * Whether the user may create, change and delete presets.
 */
function can_manage_presets(): bool {
	return current_user_can( 'edit_theme_options' );
}
