<?php
/**
 * The site's presets: named lists of animations that blocks follow.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const PRESETS_OPTION   = 'letterplay_presets';
const MAX_PRESETS      = 200;
const MAX_PRESET_NAME  = 80;
const MAX_PRESET_BYTES = 65536;

/**
 * Every preset by id. A deleted one stays, marked, so that its blocks keep its latest look.
 *
 * @return array<string, array{name: string, animations: array<mixed>, deleted?: mixed}>
 */
function presets(): array {
	return Memo::current()->presets ??= valid_presets( get_option( PRESETS_OPTION ) );
}

/**
 * Keeps the presets that have an id, a name and a list.
 *
 * @param mixed $stored The option, however damaged.
 * @return array<string, array{name: string, animations: array<mixed>, deleted?: mixed}>
 */
function valid_presets( $stored ): array {
	$presets = array();
	foreach ( is_array( $stored ) ? $stored : array() as $id => $preset ) {
		if ( is_slug( $id ) && is_array( $preset ) && is_string( $preset['name'] ?? null ) && is_array( $preset['animations'] ?? null ) ) {
			$presets[ $id ] = $preset;
		}
	}
	return $presets;
}

/**
 * The presets as the editor takes them, in order of name.
 *
 * @return list<array<string, mixed>>
 */
function preset_list(): array {
	$presets = array();
	foreach ( presets() as $id => $preset ) {
		$presets[] = array(
			'id'         => $id,
			'name'       => $preset['name'],
			'animations' => layers_for_script( $preset['animations'] ),
			'deleted'    => ! empty( $preset['deleted'] ),
		);
	}
	usort( $presets, fn( array $a, array $b ) => strnatcasecmp( $a['name'], $b['name'] ) );
	return $presets;
}

/**
 * Tidies the name of a preset or a style.
 *
 * @param mixed $name Anything.
 * @return string|null Null if it is empty or too long.
 */
function clean_name( $name ): ?string {
	$name = is_string( $name ) ? trim( (string) preg_replace( '/[\s\p{Cc}]+/u', ' ', $name ) ) : '';
	return '' === $name || mb_strlen( $name, 'UTF-8' ) > MAX_PRESET_NAME ? null : $name;
}

/**
 * Checks a preset that is about to be stored. Its list is kept as a block keeps one, and cleaned at render.
 *
 * @param mixed $name       Its name.
 * @param mixed $animations Its list.
 * @return array{name: string, animations: array<mixed>}|\WP_Error
 */
function check_preset( $name, $animations ) {
	$name = clean_name( $name );
	if ( null === $name ) {
		/* translators: %d: A number of characters. */
		return bad_request( sprintf( __( 'A preset needs a name of at most %d characters.', 'letterplay' ), MAX_PRESET_NAME ) );
	}
	if ( ! is_array( $animations ) || ! $animations || count( clean_animations( $animations ) ) !== count( $animations ) ) {
		/* translators: 1: The name of a preset. 2: A number of layers. */
		return bad_request( sprintf( __( 'The preset “%1$s” needs a list of 1 to %2$d animations.', 'letterplay' ), $name, data( 'animation' )['animations']['maxItems'] ) );
	}
	if ( strlen( (string) wp_json_encode( $animations ) ) > MAX_PRESET_BYTES ) {
		/* translators: 1: The name of a preset. 2: A file size. */
		return bad_request( sprintf( __( 'The preset “%1$s” is larger than %2$s.', 'letterplay' ), $name, size_format( MAX_PRESET_BYTES ) ) );
	}
	$animations = encode_text_options( $animations );
	return compact( 'name', 'animations' );
}

/**
 * Adds or replaces presets: all of them, or none if one is bad.
 *
 * @param array<mixed> $changes Arrays of `name`, `animations` and, to keep or replace one, `id`.
 * @return list<string>|\WP_Error Their ids.
 */
function save_presets( array $changes ) {
	$presets = presets();
	$ids     = array();
	foreach ( $changes as $change ) {
		$change = is_array( $change ) ? $change : array();
		$preset = check_preset( $change['name'] ?? null, $change['animations'] ?? null );
		if ( is_wp_error( $preset ) ) {
			return $preset;
		}

		// PHP would turn an id of digits into an integer key.
		$id   = $change['id'] ?? null;
		$id   = is_slug( $id ) && ! is_numeric( $id ) && ! in_array( $id, $ids, true ) ? $id : wp_generate_uuid4();
		$kept = $presets[ $id ] ?? array();
		unset( $presets[ $id ], $kept['deleted'] );

		$taken = array_column( array_filter( $presets, fn( array $other ) => empty( $other['deleted'] ) ), 'name' );
		if ( count( $taken ) >= MAX_PRESETS ) {
			/* translators: %d: A number of presets. */
			return bad_request( sprintf( __( 'A site can have at most %d presets.', 'letterplay' ), MAX_PRESETS ) );
		}
		$presets[ $id ] = array( 'name' => free_name( $preset['name'], $taken ) ) + $preset + $kept;
		$ids[]          = $id;
	}
	update_option( PRESETS_OPTION, $presets, false );
	return $ids;
}

/**
 * Numbers a name that is taken.
 *
 * @param string   $name  The name.
 * @param string[] $taken The names of the other presets.
 */
function free_name( string $name, array $taken ): string {
	$free   = $name;
	$number = 1;
	while ( in_array( $free, $taken, true ) ) {
		++$number;
		$free = mb_substr( $name, 0, MAX_PRESET_NAME - strlen( " ($number)" ), 'UTF-8' ) . " ($number)";
	}
	return $free;
}

/**
 * Hides a preset. The blocks that follow it go on doing so.
 *
 * @param string $id The id of a preset that exists.
 */
function delete_preset( string $id ): void {
	$presets                   = presets();
	$presets[ $id ]['deleted'] = true;
	update_option( PRESETS_OPTION, $presets, false );
}
