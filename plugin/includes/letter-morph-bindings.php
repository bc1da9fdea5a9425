<?php
/**
 * Lets Letter Morph take its text from block bindings and pattern overrides.
 *
 * WordPress replaces the contents of one element found by its tag, which none of these attributes is.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const MORPH_TEXT_ATTRIBUTES = array( 'before', 'phrases', 'after' );

/**
 * Scripts that put no spaces between words, for a character class.
 */
const UNSPACED_SCRIPTS = '\p{Han}\p{Hiragana}\p{Katakana}\p{Thai}\p{Lao}\p{Khmer}\p{Myanmar}\x{3000}-\x{303F}\x{30FC}\x{FF01}-\x{FF5E}';

/**
 * Names the attributes that can be bound.
 *
 * @param mixed $attributes Attribute names.
 * @return mixed
 */
function allow_morph_bindings( $attributes ) {
	return is_array( $attributes ) ? array_merge( $attributes, MORPH_TEXT_ATTRIBUTES ) : $attributes;
}
add_filter( 'block_bindings_supported_attributes_letterplay/letter-morph', __NAMESPACE__ . '\allow_morph_bindings' );

/**
 * A bound value as pieces of safe HTML.
 *
 * @param mixed $value A text, or a list of them.
 * @return list<string>
 */
function bound_html( $value ): array {
	$texts = array_filter( is_array( $value ) ? $value : array( $value ), fn( $text ) => is_string( $text ) || is_numeric( $text ) );
	return array_values( array_map( fn( $text ) => force_balance_tags( wp_kses_post( (string) $text ) ), $texts ) );
}

/**
 * Writes a morph's text as the editor saves it. The twin of blocks/letter-morph/save.tsx, with the spaces of `gapsOf`.
 *
 * @param string       $before  HTML.
 * @param list<string> $phrases HTML.
 * @param string       $after   HTML.
 */
function saved_morph_text( string $before, array $phrases, string $after ): string {
	$part    = fn( string $name, string $html ) => "<span class=\"letterplay-morph__$name\">$html</span>";
	$text_of = fn( string $html ) => html_entity_decode( wp_strip_all_tags( $html ), ENT_QUOTES, 'UTF-8' );
	$filled  = array_filter( $phrases, fn( string $html ) => '' !== trim( $html ) );
	$saved   = implode( ' / ', array_map( fn( string $html ) => $part( 'phrase', $html ), $filled ) );
	if ( '' !== $before ) {
		$is_joined = preg_match( '/[(\[{“‘„¿¡#@\/\'’\-' . UNSPACED_SCRIPTS . ']$/u', $text_of( $before ) );
		$saved     = $part( 'before', $before ) . ( $is_joined ? '' : ' ' ) . $saved;
	}
	if ( '' !== $after ) {
		$is_joined = preg_match( '/^[)\]}”’\'.,;:!?…%\/،؛؟।\-' . UNSPACED_SCRIPTS . ']/u', $text_of( $after ) );
		$saved    .= ( $is_joined ? '' : ' ' ) . $part( 'after', $after );
	}
	return $saved;
}

/**
 * The values that a block's bindings give. WordPress merges them with the defaults, from which an empty one cannot be told, so they are asked for again.
 *
 * @param \WP_Block $block A Letter Morph that is being rendered.
 * @return array<string, mixed>
 */
function bound_morph_values( \WP_Block $block ): array {
	$values = array();
	foreach ( MORPH_TEXT_ATTRIBUTES as $name ) {
		$binding = $block->attributes['metadata']['bindings'][ $name ] ?? null;
		$source  = is_string( $binding['source'] ?? null ) ? get_block_bindings_source( $binding['source'] ) : null;
		$value   = $source ? $source->get_value( is_array( $binding['args'] ?? null ) ? $binding['args'] : array(), $block, $name ) : null;
		if ( null !== $value ) {
			$values[ $name ] = $value;
		}
	}
	return $values;
}

/**
 * Puts bound values in the place of the saved text. Bound phrases are a list, or a text with a line for each.
 *
 * @param mixed $html     The block's HTML.
 * @param mixed $block    The parsed block.
 * @param mixed $instance The block, with its context.
 * @return mixed
 */
function bind_letter_morph( $html, $block, $instance = null ) {
	if ( ! is_string( $html ) || empty( $block['attrs']['metadata']['bindings'] ) || ! $instance instanceof \WP_Block ) {
		return $html;
	}
	$bound = bound_morph_values( $instance );
	if ( ! $bound || ! preg_match( '#^(.*?<(p|h[1-6])\b[^>]*>)(.*)(</\2>.*)$#s', $html, $around ) ) {
		return $html;
	}

	$text = array_fill_keys( MORPH_TEXT_ATTRIBUTES, array() );
	preg_match_all( MORPH_PART, $around[3], $parts, PREG_SET_ORDER );
	foreach ( $parts as list( , $name, $saved ) ) {
		$text[ 'phrase' === $name ? 'phrases' : $name ][] = $saved;
	}
	foreach ( $bound as $name => $value ) {
		$text[ $name ] = bound_html( 'phrases' === $name && is_string( $value ) ? preg_split( '/\r\n?|\n/', $value ) : $value );
	}
	return $around[1] . saved_morph_text( implode( '', $text['before'] ), $text['phrases'], implode( '', $text['after'] ) ) . $around[4];
}
add_filter( 'render_block_letterplay/letter-morph', __NAMESPACE__ . '\bind_letter_morph', 9, 3 );
