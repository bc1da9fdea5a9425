<?php
/**
 * The motion styles: the plugin's four, a theme's, and those that the site has edited or imported.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const STYLES_OPTION = 'letterplay_motion_styles';
const MAX_STYLES    = 20;

/**
 * The styles that come with the plugin and the theme, by id. Their rules have not been checked.
 *
 * @return array<string, array{name: string, description: string, rules: mixed}>
 */
function shipped_styles(): array {
	$own = array(
		'calm'      => array( __( 'Calm', 'letterplay' ), __( 'Slow, soft fades that hardly travel.', 'letterplay' ) ),
		'editorial' => array( __( 'Editorial', 'letterplay' ), __( 'Lines rise and pictures are unveiled, as in a magazine.', 'letterplay' ) ),
		'playful'   => array( __( 'Playful', 'letterplay' ), __( 'Words and cards spring into place.', 'letterplay' ) ),
		'bold'      => array( __( 'Bold', 'letterplay' ), __( 'Fast, large moves, and buttons that follow the pointer.', 'letterplay' ) ),
	);
	$all = array();
	foreach ( $own as $id => list( $name, $description ) ) {
		$all[ $id ] = compact( 'name', 'description' ) + array( 'rules' => require PLUGIN_DIR . "/motion-styles/$id.php" );
	}

	/**
	 * Filters the motion styles that a site can choose from.
	 *
	 * @param mixed $styles Arrays of `name`, `description` and `rules`, by id.
	 */
	return named_styles( apply_filters( 'letterplay_motion_styles', $all ) );
}

/**
 * Keeps the styles that have an id and a name.
 *
 * @param mixed $styles Styles by id, however damaged.
 * @return array<string, array{name: string, description: string, rules: mixed}>
 */
function named_styles( $styles ): array {
	$named = array();
	foreach ( is_array( $styles ) ? $styles : array() as $id => $style ) {
		if ( is_style_id( $id ) && is_array( $style ) && is_string( $style['name'] ?? null ) ) {
			$named[ $id ] = array(
				'name'        => $style['name'],
				'description' => is_string( $style['description'] ?? null ) ? $style['description'] : '',
				'rules'       => $style['rules'] ?? null,
			);
		}
	}
	return $named;
}

/**
 * Whether a value can name a style. PHP would turn an id of digits into an integer key.
 *
 * @param mixed $id Anything.
 * @phpstan-assert-if-true string $id
 */
function is_style_id( $id ): bool {
	return is_slug( $id ) && ! is_numeric( $id ) && 'none' !== $id;
}

/**
 * The styles that the site has stored, by id.
 *
 * @return array<string, array{name: string, description: string, rules: mixed}>
 */
function stored_styles(): array {
	return named_styles( get_option( STYLES_OPTION ) );
}

/**
 * The valid rules of a style, as the site has edited them.
 *
 * @param string $id Its id.
 * @return list<array<string, mixed>>|null Null if there is no such style.
 */
function style_rules( string $id ): ?array {
	$style = 'none' === $id ? null : stored_styles()[ $id ] ?? shipped_styles()[ $id ] ?? null;
	return $style ? valid_rules( $style['rules'] ) : null;
}

/**
 * Whether the site's style can be set to this.
 *
 * @param string $id A style's id, or `none`.
 */
function is_style_choice( string $id ): bool {
	return 'none' === $id || null !== style_rules( $id );
}

/**
 * The styles as the editor takes them.
 *
 * @return list<array<string, mixed>>
 */
function style_list(): array {
	$shipped = shipped_styles();
	$stored  = stored_styles();
	$list    = array();
	foreach ( $shipped + $stored as $id => $style ) {
		$rules  = valid_rules( ( $stored[ $id ] ?? $style )['rules'] );
		$list[] = array(
			'id'        => $id,
			'rules'     => array_map( fn( array $rule ) => array_replace( $rule, array( 'animations' => layers_for_script( $rule['animations'] ) ) ), $rules ),
			'isShipped' => isset( $shipped[ $id ] ),
			'isStored'  => isset( $stored[ $id ] ),
		) + $style;
	}
	return $list;
}

/**
 * Checks a style that is about to be stored.
 *
 * @param mixed $style Its `name` and `rules`.
 * @return array{name: string, rules: array<mixed>}|\WP_Error
 */
function check_style( $style ) {
	$name  = is_array( $style ) ? clean_name( $style['name'] ?? null ) : null;
	$rules = $style['rules'] ?? null;
	if ( null === $name ) {
		/* translators: %d: A number of characters. */
		return bad_request( sprintf( __( 'A motion style needs a name of at most %d characters.', 'letterplay' ), MAX_PRESET_NAME ) );
	}
	if ( ! is_array( $rules ) || ! array_is_list( $rules ) || count( $rules ) > MAX_RULES || strlen( (string) wp_json_encode( $rules ) ) > MAX_PRESET_BYTES ) {
		/* translators: 1: The name of a motion style. 2: A number of rules. 3: A file size. */
		return bad_request( sprintf( __( 'The style “%1$s” needs a list of at most %2$d rules and %3$s.', 'letterplay' ), $name, MAX_RULES, size_format( MAX_PRESET_BYTES ) ) );
	}
	foreach ( $rules as $index => $rule ) {
		$part = bad_rule_part( $rule );
		if ( $part ) {
			/* translators: 1: The place of a rule in a list. 2: The name of a motion style. 3: The name of an option. */
			return bad_request( sprintf( __( 'Rule %1$d of the style “%2$s” has a value for “%3$s” that is not allowed.', 'letterplay' ), $index + 1, $name, $part ) );
		}
	}
	return compact( 'name', 'rules' );
}

/**
 * What the option would hold after some styles were added or replaced.
 *
 * @param array<mixed> $changes Arrays of `name`, `rules` and, to keep or replace one, `id`.
 * @return array<string, array<string, mixed>>|\WP_Error
 */
function styles_after( array $changes ) {
	$stored  = stored_styles();
	$shipped = shipped_styles();
	foreach ( $changes as $change ) {
		$style = check_style( $change );
		if ( is_wp_error( $style ) ) {
			return $style;
		}
		$id            = is_style_id( $change['id'] ?? null ) ? $change['id'] : wp_generate_uuid4();
		$stored[ $id ] = $style;

		// An untouched style goes on following its source's updates.
		if ( ( $shipped[ $id ]['rules'] ?? null ) === $style['rules'] ) {
			unset( $stored[ $id ] );
		}
	}
	/* translators: %d: A number of motion styles. */
	return count( $stored ) > MAX_STYLES ? bad_request( sprintf( __( 'A site can store at most %d motion styles.', 'letterplay' ), MAX_STYLES ) ) : $stored;
}

/**
 * Forgets the site's edits to a style, or the whole style if it is the site's own.
 *
 * @param string $id Its id.
 */
function forget_style( string $id ): void {
	update_option( STYLES_OPTION, array_diff_key( stored_styles(), array( $id => true ) ), true );
	if ( ! is_style_choice( settings()['motionStyle'] ) ) {
		save_settings( array( 'motionStyle' => 'none' ) );
	}
}
