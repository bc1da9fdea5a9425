<?php
/**
 * Tells PHPStan of the PHP 8 functions that WordPress supplies on 7.4. Its stubs leave them out.
 *
 * @package Letterplay
 */
function str_contains( string $haystack, string $needle ): bool {}

function str_starts_with( string $haystack, string $needle ): bool {}

function str_ends_with( string $haystack, string $needle ): bool {}

/**
 * @param array<mixed> $values
 */
function array_is_list( array $values ): bool {}

/** WP-CLI, as far as the plugin calls it. */
class WP_CLI {
	/**
	 * @param array<string, mixed> $args
	 */
	public static function add_command( string $name, callable $callback, array $args ): bool {}

	public static function error( string $message ): void {}

	public static function line( string $message ): void {}
}
