<?php
/**
 * Reads inline morphs as the editor saves them: `<span class="letterplay-morph" data-phrases="shops | apps">sites</span>`.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * The phrases after the first, as text. The twin of editor-ui/morph/inline/stored.ts.
 *
 * @param string $stored The value of `data-phrases`.
 * @return list<string>
 */
function stored_phrases( string $stored ): array {
	$unescape = fn( string $phrase ) => (string) preg_replace_callback( '/%(?:2[56]|3[CE]|5[BD]|7C)/', fn( array $code ) => rawurldecode( $code[0] ), trim( $phrase ) );
	return array_values( array_filter( array_map( $unescape, explode( '|', $stored ) ), fn( string $phrase ) => '' !== $phrase ) );
}

/**
 * A phrase as HTML. Formatting around the whole of the first phrase goes for it too.
 *
 * @param string       $text  The phrase.
 * @param list<string> $first The tokens of the first phrase.
 */
function formatted_like( string $text, array $first ): string {
	// A bracket would start a shortcode.
	$html  = str_replace( '[', '&#91;', htmlspecialchars( $text, ENT_NOQUOTES | ENT_SUBSTITUTE, 'UTF-8' ) );
	$texts = array_keys( array_filter( $first, __NAMESPACE__ . '\is_text_token' ) );
	if ( 1 !== count( $texts ) ) {
		return $html;
	}
	// A double click selects the space after a word on some systems.
	preg_match( '/^(\s*).*?(\s*)$/su', $first[ $texts[0] ], $spaces );
	return implode( '', array_replace( $first, array( $texts[0] => ( $spaces[1] ?? '' ) . $html . ( $spaces[2] ?? '' ) ) ) );
}

/**
 * Takes a run of text apart at its morphs.
 *
 * @param list<string> $tokens A run in which every element is closed.
 * @return array{fixed: list<string>, slots: list<array{phrases: list<string>, options: array<string, mixed>}>} HTML. Each slot stands between two of `fixed`.
 */
function read_inline_morphs( array $tokens ): array {
	$fixed = array();
	$slots = array();
	$text  = '';
	while ( $tokens ) {
		$token  = array_shift( $tokens );
		$tag    = opening_tag( $token );
		$stored = $tag && $tag->has_class( 'letterplay-morph' ) ? $tag->get_attribute( 'data-phrases' ) : null;
		$others = is_string( $stored ) ? stored_phrases( $stored ) : array();
		if ( ! $tag || ! $others ) {
			$text .= $token;
			continue;
		}

		$first = take_contents( $tokens );
		$json  = $tag->get_attribute( 'data-options' );

		$fixed[] = $text;
		$text    = '';
		$slots[] = array(
			'phrases' => array( implode( '', $first ), ...array_map( fn( string $other ) => formatted_like( $other, $first ), $others ) ),
			'options' => morph_settings( is_string( $json ) ? json_decode( $json, true ) : null ),
		);
	}
	$fixed[] = $text;
	return compact( 'fixed', 'slots' );
}

/**
 * Takes the contents and the closing tag of an element off the start of a list.
 *
 * @param list<string> $tokens What follows its opening tag.
 * @return list<string> The contents.
 */
function take_contents( array &$tokens ): array {
	$contents = array();
	$depth    = 1;
	while ( $tokens ) {
		$token  = array_shift( $tokens );
		$depth += depth_change( $token );
		if ( 0 === $depth ) {
			break;
		}
		$contents[] = $token;
	}
	return $contents;
}
