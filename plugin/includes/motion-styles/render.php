<?php
/**
 * Gives blocks the site's motion style as they are rendered. No post is rewritten.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const NO_STYLE_META = '_letterplay_no_style';

/**
 * The rules of the style that this request shows.
 *
 * @return list<array<string, mixed>>
 */
function active_rules(): array {
	return Memo::current()->rules ??= style_rules( previewed_style() ?? settings()['motionStyle'] ?? 'none' ) ?? array();
}

/**
 * Whether a post has opted out of the site's style, or is where a shop takes payment.
 *
 * @param int $id The post's id.
 */
function is_styleless( int $id ): bool {
	$shop_pages = function_exists( 'wc_get_page_id' ) ? array( wc_get_page_id( 'cart' ), wc_get_page_id( 'checkout' ), wc_get_page_id( 'myaccount' ) ) : array();
	return $id && ( get_post_meta( $id, NO_STYLE_META, true ) || in_array( $id, $shop_pages, true ) );
}

/**
 * Starts a walk over the current post's content, or over the template.
 *
 * @param string $area `content` or `template`.
 */
function start_walk( string $area ): Style_Walk {
	$is_off = ( is_singular() && is_styleless( get_queried_object_id() ) ) || ( 'content' === $area && is_styleless( (int) get_the_ID() ) );
	return new Style_Walk( $is_off ? array() : active_rules(), $area, (string) get_post_type() );
}

/**
 * Gives a post's content a walk of its own, so that it plays alike in every template and in the editor.
 *
 * @param mixed $content The content.
 * @return mixed The same.
 */
function enter_content( $content ) {
	if ( active_rules() ) {
		Memo::current()->content_walks[] = start_walk( 'content' );
	}
	return $content;
}
// Blocks are rendered at 9.
add_filter( 'the_content', __NAMESPACE__ . '\enter_content', 8 );

/**
 * Ends that walk.
 *
 * @param mixed $content The content.
 * @return mixed The same.
 */
function leave_content( $content ) {
	array_pop( Memo::current()->content_walks );
	return $content;
}
add_filter( 'the_content', __NAMESPACE__ . '\leave_content', 12 );

/**
 * Puts what a block inherits where its own list would be, and notes what surrounds its inner blocks.
 *
 * @param mixed $block  The parsed block.
 * @param mixed $source The same, before any filter.
 * @param mixed $outer  The block that it is in.
 * @return mixed
 */
function inherit_animation( $block, $source = null, $outer = null ) {
	if ( ! active_rules() || ! is_array( $block ) || ! should_animate() ) {
		return $block;
	}
	$memo = Memo::current();
	$walk = $memo->content_walks ? end( $memo->content_walks ) : ( $memo->template_walk ??= start_walk( 'template' ) );

	// A pattern, a template part or a post's content renders its blocks with no parent.
	$container = $outer instanceof \WP_Block ? $outer->parsed_block : \WP_Block_Supports::$block_to_render;
	$around    = $container ? $container['letterplayInside'] ?? Style_Walk::STILL : Style_Walk::FREE;

	list( $animations, $block['letterplayInside'] ) = $walk->visit( whole_block( $block ), $around );

	if ( $animations ) {
		$metadata                    = $block['attrs']['metadata'] ?? null;
		$block['attrs']['metadata']  = array( 'letterplay' => compact( 'animations' ) + stored_settings( $block ) ) + ( is_array( $metadata ) ? $metadata : array() );
		$block['letterplayInherits'] = true;
	}
	return $block;
}
add_filter( 'render_block_data', __NAMESPACE__ . '\inherit_animation', 20, 3 );

/**
 * Fills in the parts that a block made by hand, or one with broken JSON, may lack.
 *
 * @param array<mixed> $block The block.
 * @return array<string, mixed>
 */
function whole_block( array $block ): array {
	return array(
		'blockName'   => is_string( $block['blockName'] ?? null ) ? $block['blockName'] : null,
		'attrs'       => is_array( $block['attrs'] ?? null ) ? $block['attrs'] : array(),
		'innerHTML'   => is_string( $block['innerHTML'] ?? null ) ? $block['innerHTML'] : '',
		'innerBlocks' => is_array( $block['innerBlocks'] ?? null ) ? $block['innerBlocks'] : array(),
	);
}

/**
 * The types of post that have pages for a style to animate.
 *
 * @return list<string>
 */
function styled_post_types(): array {
	return array_values( array_diff( get_post_types( array( 'public' => true ) ), array( 'attachment' ) ) );
}

/**
 * Lets the editor read and set whether a post opts out, whether or not its type has custom fields.
 */
function register_opt_out(): void {
	register_rest_field(
		styled_post_types(),
		'letterplay_no_style',
		array(
			'get_callback'    => fn( array $post ) => (bool) get_post_meta( $post['id'] ?? 0, NO_STYLE_META, true ),
			'update_callback' => fn( bool $is_off, \WP_Post $post ) => $is_off ? update_post_meta( $post->ID, NO_STYLE_META, 1 ) : delete_post_meta( $post->ID, NO_STYLE_META ),
			'schema'          => array(
				'description' => __( 'Whether the site’s motion style is left off this page.', 'letterplay' ),
				'type'        => 'boolean',
				'context'     => array( 'edit' ),
			),
		)
	);
}
add_action( 'rest_api_init', __NAMESPACE__ . '\register_opt_out' );
