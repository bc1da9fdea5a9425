<?php
/**
 * Renders Letter Morph.
 *
 * Each phrase becomes a whole sentence, and the sentences share one grid cell. So the block is as tall
 * as the tallest before any script runs, and a change of phrase moves nothing in the layout.
 * shared-core/src/renderers/morph/stage.ts builds the same markup.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * A saved part and the space after it. Formatting inside it may have spans of its own.
 */
const MORPH_PART = '#<span class="letterplay-morph__(before|phrase|after)">((?:[^<]++|<(?!/?span\b)|<span\b(?2)</span>)*+)</span>(\s*+)(?:/\s)?#';

/**
 * The CSS for a spring, from the table that the build made.
 *
 * @param array<string, mixed> $options Clean options.
 */
function morph_spring( array $options ): string {
	$data   = data( 'morph' );
	$bounce = isset( $options['stiffness'] ) || isset( $options['damping'] ) || isset( $options['mass'] )
		? 1 - ( $options['damping'] ?? 10 ) / 2 / sqrt( ( $options['stiffness'] ?? 100 ) * ( $options['mass'] ?? 1 ) )
		: $options['bounce'];
	return $data['springs'][ (int) round( min( $data['fields']['bounce']['max'], max( 0, $bounce ) ) * $data['bounceSteps'] ) ];
}

/**
 * Makes stored options ready to play. The twin of shared-core/src/schema/resolve-morph.ts.
 *
 * @param mixed $stored The block's `options`, however damaged.
 * @return array<string, mixed>
 */
function resolve_morph( $stored ): array {
	$fields  = data( 'morph' )['fields'];
	$options = clean_fields( $fields, $stored ) + defaults_of( $fields );

	$options['easing'] = 'spring' === $options['easing'] ? morph_spring( $options ) : css_easing( $options );
	$options['labels'] = array(
		'pause' => __( 'Pause', 'letterplay' ),
		'play'  => __( 'Play', 'letterplay' ),
		'next'  => __( 'Next phrase', 'letterplay' ),
	);
	return $options;
}

/**
 * Joins the fixed text to each phrase that is not empty.
 *
 * @param string $saved The saved parts.
 * @return list<string> Empty if there is anything else among them, which would be lost.
 */
function morph_sentences( string $saved ): array {
	preg_match_all( MORPH_PART, $saved, $parts, PREG_SET_ORDER );
	if ( implode( '', array_column( $parts, 0 ) ) !== $saved ) {
		return array();
	}

	$before  = '';
	$after   = '';
	$gap     = '';
	$phrases = array();
	foreach ( $parts as list( , $name, $html, $space ) ) {
		$element = "<letterplay-$name>$html</letterplay-$name>";
		if ( 'before' === $name ) {
			$before .= $element . $space;
		} elseif ( 'after' === $name ) {
			$after .= $gap . $element;
		} elseif ( preg_match( '/[^\s\x{A0}]/u', str_replace( '&nbsp;', '', wp_kses( $html, array( 'img' => array() ) ) ) ) ) {
			$phrases[] = $element;
		}
		$gap = $space;
	}
	return array_map( fn( string $phrase ) => $before . $phrase . $after, $phrases );
}

/**
 * The value of `data-letterplay-morph`: a morph's options, and what the site's settings add.
 *
 * @param mixed $stored Its options, however damaged.
 * @return array<string, mixed>
 */
function morph_settings( $stored ): array {
	return resolve_morph( $stored ) + array( 'stillUnder' => settings()['offOnPhones'] ? phone_width() : 0 );
}

/**
 * A sentence of a stage. The styles are inline because optimisers drop stylesheets.
 *
 * @param string $html     Its text.
 * @param bool   $is_shown Otherwise it only keeps its room.
 * @param string $classes  Trusted class names.
 */
function morph_sentence( string $html, bool $is_shown, string $classes = '' ): string {
	$hidden = $is_shown ? '' : ';visibility:var(--letterplay-waiting,hidden)';
	$class  = '' === $classes ? '' : " class=\"$classes\"";
	return "<letterplay-sentence$class style=\"grid-area:1/1;min-width:0$hidden\">$html</letterplay-sentence>";
}

/**
 * The grid in whose one cell the sentences lie.
 *
 * @param string $html Its contents.
 */
function morph_stage( string $html ): string {
	return "<letterplay-morph style=\"display:grid;overflow-wrap:break-word\">$html</letterplay-morph>";
}

/**
 * Loads the morph, its driver, and its style if that has a script.
 *
 * @param array<string, mixed> $options Clean options.
 */
function enqueue_morph( array $options ): void {
	foreach ( array( 'letter-morph', trigger_traits( $options['trigger'] )['driver'], "morph-{$options['style']}" ) as $name ) {
		enqueue_front_script( $name );
	}
}

/**
 * Turns the saved list into a morph. Wherever that cannot or should not be, the list stays as it was saved.
 *
 * @param mixed $html  The block's HTML.
 * @param mixed $block The parsed block. Nothing has validated its attributes.
 * @return mixed
 */
function render_letter_morph( $html, $block ) {
	if ( ! is_string( $html ) || ! should_animate() || ! preg_match( '#^(.*?)(<span class="letterplay-morph__.*</span>)\s*(</(?:p|h[1-6])>.*)$#s', $html, $around ) ) {
		return $html;
	}
	$sentences = morph_sentences( $around[2] );
	if ( count( $sentences ) < 2 ) {
		return $html;
	}

	$options = morph_settings( $block['attrs']['options'] ?? null );

	$tags = new \WP_HTML_Tag_Processor( $around[1] );
	if ( ! $tags->next_tag( array( 'class_name' => 'wp-block-letterplay-letter-morph' ) ) ) {
		return $html;
	}
	$tags->set_attribute( 'data-letterplay-morph', attribute_json( $options ) );
	enqueue_morph( $options );
	$stacked = array_map( fn( string $sentence, int $index ) => morph_sentence( $sentence, 0 === $index ), $sentences, array_keys( $sentences ) );
	return $tags->get_updated_html() . morph_stage( implode( ' ', $stacked ) ) . $around[3];
}
add_filter( 'render_block_letterplay/letter-morph', __NAMESPACE__ . '\render_letter_morph', 10, 2 );
