<?php
/**
 * Picks the patterns' colours from the theme's palette.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

// A grey that is mostly transparent suits light and dark themes alike.
const HAIRLINE = '#a0a0a080';
const WASH     = '#80808014';

/**
 * The channels of each plain hex colour in the theme's palette, by slug.
 *
 * @return array<string, array<int, float|int>>
 */
function palette(): array {
	$colors = array();
	foreach ( wp_get_global_settings( array( 'color', 'palette' ) )['theme'] ?? array() as $entry ) {
		if ( preg_match( '/^#([0-9a-f]{6})$/i', $entry['color'] ?? '', $hex ) ) {
			$colors[ _wp_to_kebab_case( $entry['slug'] ) ] = array_map( fn( string $pair ) => hexdec( $pair ) / 255, str_split( $hex[1], 2 ) );
		}
	}
	return $colors;
}

/**
 * Whether the theme names its two main colours as the default themes do.
 */
function has_main_colors(): bool {
	return isset( palette()['base'], palette()['contrast'] );
}

/**
 * The colour of text.
 */
function ink(): string {
	return has_main_colors() ? 'contrast' : '#16161a';
}

/**
 * The colour of the page.
 */
function paper(): string {
	return has_main_colors() ? 'base' : '#ffffff';
}

/**
 * The contrast ratio of two colours, near enough to WCAG's.
 *
 * @param array<int, float|int> $first  Channels from 0 to 1.
 * @param array<int, float|int> $second The same.
 */
function contrast( array $first, array $second ): float {
	$light = array_map(
		fn( array $rgb ) => 0.05 + 0.2126 * $rgb[0] ** 2.2 + 0.7152 * $rgb[1] ** 2.2 + 0.0722 * $rgb[2] ** 2.2,
		array( $first, $second )
	);
	return max( $light ) / min( $light );
}

/**
 * One of the theme's most vivid colours, with whichever main colour reads on it.
 *
 * @param int $rank 0 for the most vivid. Past the last, they repeat.
 * @return array{0: string, 1: string} A background and a text colour.
 */
function accent( int $rank ): array {
	$accents = array( array( '#ffdd6b', ink() ), array( '#3b3bd1', paper() ), array( '#ffd0c4', ink() ) );
	if ( has_main_colors() ) {
		$palette = palette();
		$vivid   = array_filter( array_map( fn( array $rgb ) => max( $rgb[0], $rgb[1], $rgb[2] ) - min( $rgb[0], $rgb[1], $rgb[2] ), $palette ), fn( $chroma ) => $chroma > 0.06 );
		arsort( $vivid );

		$accents = array();
		foreach ( array_diff( array_keys( $vivid ), array( 'base', 'contrast' ) ) as $slug ) {
			$text = contrast( $palette[ $slug ], $palette['contrast'] ) > contrast( $palette[ $slug ], $palette['base'] ) ? 'contrast' : 'base';
			if ( contrast( $palette[ $slug ], $palette[ $text ] ) >= 4.7 ) {
				$accents[] = array( (string) $slug, $text );
			}
		}
	}
	return $accents ? $accents[ $rank % count( $accents ) ] : array( WASH, ink() );
}
