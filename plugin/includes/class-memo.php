<?php
/**
 * What one request has already worked out.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Holds results that depend on the site's options and theme.
 */
final class Memo {
	/**
	 * Results by name. Public, since rendering reads it for every animated block.
	 *
	 * @var array<string, mixed>
	 */
	public static array $values = array();

	/**
	 * Forgets everything.
	 */
	public static function clear(): void {
		self::$values = array();
	}

	/**
	 * Forgets everything when one of the plugin's options changes.
	 *
	 * @param mixed $option The option's name.
	 */
	public static function clear_for_option( $option ): void {
		if ( SETTINGS_OPTION === $option || PRESETS_OPTION === $option ) {
			self::clear();
		}
	}
}

add_action( 'switch_blog', array( Memo::class, 'clear' ) );
// Something may render before the theme has added its effects, or the route is known.
add_action( 'parse_request', array( Memo::class, 'clear' ), 0 );
add_action( 'added_option', array( Memo::class, 'clear_for_option' ) );
add_action( 'updated_option', array( Memo::class, 'clear_for_option' ) );
add_action( 'deleted_option', array( Memo::class, 'clear_for_option' ) );
