<?php
/**
 * Marks a Scroll Scene for its stylesheet and its script. The twin of shared-core/src/runtime/scene/markup.ts.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * A scene's clean options, with their defaults.
 *
 * @param array<string, mixed> $block The parsed block.
 * @return array<string, mixed>
 */
function scene_options( array $block ): array {
	$fields = data( 'scene' )['fields'];
	return clean_fields( $fields, (array) ( $block['attrs'] ?? array() ) ) + defaults_of( $fields );
}

/**
 * The value of a scene's attribute.
 *
 * @param array<string, mixed> $options Clean options, with their defaults.
 */
function scene_words( array $options ): string {
	$words = array(
		$options['mode'],
		'horizontal' === $options['mode'] ? $options['panels'] : '',
		'pin' === $options['mode'] && ! empty( $options['steps'] ) ? 'steps' : '',
		empty( $options['video'] ) ? '' : 'video',
	);
	foreach ( array_merge( $options['offOn'] ?? array(), settings()['offOnPhones'] ? array( 'phone' ) : array() ) as $screen ) {
		$words[] = "off-$screen";
	}
	return implode( ' ', array_unique( array_filter( $words ) ) );
}

/**
 * For how many screens a scene is held.
 *
 * @param array<string, mixed> $options Clean options, with their defaults.
 * @param int                  $count   How many blocks it holds.
 */
function scene_length( array $options, int $count ): float {
	$lengths = data( 'scene' )['lengths'];
	if ( 'horizontal' === $options['mode'] ) {
		return $options['length'] ?? max( 1, ( $count - 1 ) * $lengths[ $options['panels'] ] );
	}
	return $options['length'] ?? ( empty( $options['steps'] ) ? $lengths['pin'] : $count * $lengths['step'] );
}

/**
 * The stylesheet of all scenes, by the theme's screen sizes where those hold.
 */
function scene_styles(): string {
	$scene   = data( 'scene' );
	$queries = theme_screens();
	$css     = $scene['plainStyles'];
	foreach ( $scene['screens'] as $held ) {
		$query = $queries[ $held['screen'] ] ?? $held['query'];
		$css  .= "@media {$scene['moving']} and $query{{$held['rules']}}";
	}
	return $css;
}

/**
 * Loads a scene's scripts ahead of those of its blocks, so that it is playing when their layers look for it.
 *
 * @param mixed $block The parsed block.
 * @return mixed The same block.
 */
function enqueue_scene( $block ) {
	if ( 'letterplay/scroll-scene' === ( $block['blockName'] ?? null ) && ! empty( $block['innerBlocks'] ) && should_animate() ) {
		enqueue_front_script( 'scroll' );
		foreach ( array_intersect( array( 'horizontal', 'steps', 'stack' ), explode( ' ', scene_words( scene_options( $block ) ) ) ) as $word ) {
			enqueue_front_script( "scene-$word" );
		}
		enqueue_front_script( 'scroll-scene' );
		enqueue_inline_style( 'scene', scene_styles() );
	}
	return $block;
}
add_filter( 'render_block_data', __NAMESPACE__ . '\enqueue_scene' );

/**
 * Marks a scene. One that is empty, or has lost its inner boxes, is left as it is.
 *
 * @param mixed                $html  The block's HTML.
 * @param array<string, mixed> $block The parsed block.
 * @return mixed
 */
function render_scene( $html, array $block ) {
	if ( ! is_string( $html ) || empty( $block['innerBlocks'] ) || ! should_animate() ) {
		return $html;
	}
	if ( false === strpos( $html, 'letterplay-scene__content' ) ) {
		return $html;
	}
	$tags = new \WP_HTML_Tag_Processor( $html );
	if ( ! $tags->next_tag( array( 'class_name' => 'wp-block-letterplay-scroll-scene' ) ) ) {
		return $html;
	}
	$options = scene_options( $block );
	$length  = number_format( scene_length( $options, count( $block['innerBlocks'] ) ), 2, '.', '' );

	$tags->set_attribute( 'data-letterplay-scene', scene_words( $options ) );
	$tags->set_attribute( 'style', "--letterplay-scene-length:$length;" . $tags->get_attribute( 'style' ) );
	// One panel has nowhere to travel, and would shift the page when the script found that out.
	if ( 'horizontal' === $options['mode'] && 1 === count( $block['innerBlocks'] ) ) {
		$tags->set_attribute( 'data-letterplay-released', true );
	}
	enqueue_scene( $block );
	return $tags->get_updated_html();
}
add_filter( 'render_block_letterplay/scroll-scene', __NAMESPACE__ . '\render_scene', 10, 2 );

/**
 * Lets automatic excerpts look inside a scene.
 *
 * @param mixed $blocks Block names.
 * @return mixed
 */
function allow_scene_in_excerpts( $blocks ) {
	return is_array( $blocks ) ? array_merge( $blocks, array( 'letterplay/scroll-scene' ) ) : $blocks;
}
add_filter( 'excerpt_allowed_wrapper_blocks', __NAMESPACE__ . '\allow_scene_in_excerpts' );
