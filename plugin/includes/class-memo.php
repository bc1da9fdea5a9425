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
	 * The clean settings.
	 *
	 * @var array<string, mixed>|null
	 */
	public ?array $settings = null;

	/**
	 * The presets by id.
	 *
	 * @var array<string, array{name: string, animations: array<mixed>, deleted?: mixed}>|null
	 */
	public ?array $presets = null;

	/**
	 * The effects that themes have added, by name.
	 *
	 * @var array<string, array<string, mixed>>|null
	 */
	public ?array $theme_effects = null;

	/**
	 * Whether this request animates anything.
	 *
	 * @var bool|null
	 */
	public ?bool $enabled = null;

	/**
	 * What to print for stored settings, by those settings. False where that is nothing.
	 *
	 * @var array<string, Rendered|false>
	 */
	public array $prepared = array();

	/**
	 * What has been printed, by the value of its data attribute.
	 *
	 * @var array<string, Rendered>
	 */
	public array $printed = array();

	/**
	 * The rules of the motion style.
	 *
	 * @var list<array<string, mixed>>|null
	 */
	public ?array $rules = null;

	/**
	 * The style's walk over the template.
	 *
	 * @var Style_Walk|null
	 */
	public ?Style_Walk $template_walk = null;

	/**
	 * Its walks over the posts that are being rendered, innermost last.
	 *
	 * @var list<Style_Walk>
	 */
	public array $content_walks = array();

	/**
	 * The one in use.
	 *
	 * @var self|null
	 */
	private static ?self $current = null;

	/**
	 * The one in use.
	 */
	public static function current(): self {
		return self::$current ??= new self();
	}

	/**
	 * Forgets everything.
	 */
	public static function clear(): void {
		self::$current = null;
	}

	/**
	 * Forgets everything when one of the plugin's options changes.
	 *
	 * @param mixed $option The option's name.
	 */
	public static function clear_for_option( $option ): void {
		if ( in_array( $option, array( SETTINGS_OPTION, PRESETS_OPTION, STYLES_OPTION ), true ) ) {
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
