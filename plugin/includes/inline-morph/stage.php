<?php
/**
 * Renders morphs inside any text.
 *
 * The text becomes one sentence on a stage, with a slot for each morph. Its rooms share its grid
 * cell, and the other phrases wait in hidden lists. See shared-core/src/renderers/morph/phrases.ts.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Gathers the slots that change together: those with the same settings and as many phrases.
 *
 * @param list<array{phrases: list<string>, options: array<string, mixed>}> $slots Those of one sentence.
 * @return list<list<int>> The indexes of each morph's slots.
 */
function morphs_among( array $slots ): array {
	$morphs = array();
	foreach ( $slots as $index => $slot ) {
		ksort( $slot['options'] );
		$morphs[ count( $slot['phrases'] ) . wp_json_encode( $slot['options'] ) ][] = $index;
	}
	return array_values( $morphs );
}

/**
 * One wording of a sentence.
 *
 * @param list<string>                       $fixed   The HTML around the slots.
 * @param list<array{phrases: list<string>}> $slots   The slots.
 * @param list<list<int>>                    $morphs  The indexes of each morph's slots.
 * @param list<int>                          $wording Which phrase each morph shows.
 */
function worded_sentence( array $fixed, array $slots, array $morphs, array $wording ): string {
	foreach ( $morphs as $morph => $indexes ) {
		foreach ( $indexes as $index ) {
			$fixed[ $index ] .= "<letterplay-phrase data-morph=\"$morph\">{$slots[ $index ]['phrases'][ $wording[ $morph ] ]}</letterplay-phrase>";
		}
	}
	return implode( '', $fixed );
}

/**
 * Each phrase of a morph, with what it puts in each of its slots.
 *
 * @param list<array{phrases: list<string>}> $slots The morph's own.
 * @return list<string> HTML.
 */
function phrases_of_slots( array $slots ): array {
	$phrases = array();
	foreach ( $slots as $slot ) {
		foreach ( $slot['phrases'] as $number => $html ) {
			$phrases[ $number ] = ( $phrases[ $number ] ?? '' ) . " <span>$html</span>";
		}
	}
	return array_values( $phrases );
}

/**
 * The hidden list that carries a morph's settings and later phrases. They are real text, which a site's translator finds.
 *
 * @param int                  $morph   Its number in the sentence.
 * @param list<string>         $phrases All its phrases.
 * @param array<string, mixed> $options Its settings.
 */
function phrase_list( int $morph, array $phrases, array $options ): string {
	$items = array_map( fn( string $phrase ) => "<span>$phrase</span>", array_slice( $phrases, 1 ) );
	return sprintf(
		'<span hidden style="display:none" data-morph="%d" data-letterplay-morph="%s">%s</span>',
		$morph,
		esc_attr( attribute_json( $options ) ),
		implode( '', $items )
	);
}

/**
 * Puts a run of text on a stage, if it has a morph.
 *
 * @param list<string> $tokens The run.
 * @param string       $edge   The tag before it.
 */
function inline_morph_stage( array $tokens, string $edge ): string {
	$saved = implode( '', $tokens );
	if ( ! str_contains( $saved, 'data-phrases' ) || str_contains( $edge, 'wp-block-letterplay-letter-morph' ) ) {
		return $saved;
	}
	list( 'fixed' => $fixed, 'slots' => $slots ) = read_inline_morphs( $tokens );
	if ( ! $slots ) {
		return $saved;
	}

	$morphs  = morphs_among( $slots );
	$phrases = array();
	$lists   = '';
	foreach ( $morphs as $morph => $indexes ) {
		$own       = array_map( fn( int $index ) => $slots[ $index ], $indexes );
		$all       = phrases_of_slots( $own );
		$phrases[] = $all;
		$lists    .= phrase_list( $morph, $all, $own[0]['options'] );
		enqueue_morph( $own[0]['options'] );
	}

	// A drop cap does not reach into a grid.
	$classes  = str_contains( $edge, 'has-drop-cap' ) ? 'has-drop-cap' : '';
	$sentence = worded_sentence( $fixed, $slots, $morphs, array_map( fn() => 0, $morphs ) );
	$rooms    = array_map(
		fn( array $wording ) => morph_room( worded_sentence( $fixed, $slots, $morphs, $wording ), $classes ),
		wordings_to_fit( $phrases )
	);
	enqueue_typography_for( $sentence . $lists );
	enqueue_pairs_for( $sentence );
	return morph_stage( morph_sentence( $sentence, true, $classes ) . implode( '', $rooms ) . $lists );
}

/**
 * Sets a block's inline morphs going. This runs for every block on the site, so the first test is cheap.
 *
 * @param mixed $html The block's HTML.
 * @return mixed
 */
function render_inline_morphs( $html ) {
	if ( ! is_string( $html ) || ! str_contains( $html, 'data-phrases' ) || ! should_animate() ) {
		return $html;
	}
	return replace_text_runs( $html, __NAMESPACE__ . '\inline_morph_stage' );
}
// Before the block's own animation, which loads scripts by what its HTML holds.
add_filter( 'render_block', __NAMESPACE__ . '\render_inline_morphs', 15 );
