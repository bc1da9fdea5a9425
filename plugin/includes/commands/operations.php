<?php
/**
 * What the abilities and the commands do. Each takes input that has been checked, from a user who may ask.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

const POSTS_PER_LISTING = 100;

/**
 * Lists the effects, and the styles that can be applied.
 *
 * @return array<string, mixed>
 */
function list_effects(): array {
	$effects = array();
	foreach ( data( 'effects' ) + theme_effects() as $name => $effect ) {
		$effects[] = compact( 'name' ) + wp_array_slice_assoc( $effect, array( 'family', 'form' ) ) + array( 'defaults' => (object) ( $effect['defaults'] ?? array() ) );
	}
	return array(
		'effects' => $effects,
		'styles'  => array_map( fn( array $style ) => wp_array_slice_assoc( $style, array( 'id', 'name', 'description' ) ), style_list() ),
	);
}

/**
 * Describes a post's blocks.
 *
 * @param int  $id         The post's id.
 * @param bool $with_still Whether to include those that have no animation of their own.
 * @return array<string, mixed>
 */
function describe_post( int $id, bool $with_still = false ): array {
	$blocks = array();
	foreach ( flatten_blocks( blocks_of_post( $id ) ) as $number => $block ) {
		if ( $with_still || has_own_animation( $block ) ) {
			$blocks[] = array(
				'block'      => $number,
				'name'       => $block['blockName'],
				'text'       => mb_substr( text_of( $block['innerHTML'] ), 0, 60, 'UTF-8' ),
				'animations' => layers_for_script( clean_animations( animations_in_force( stored_settings( $block ) ) ) ),
			);
		}
	}
	return array(
		'post'   => $id,
		'type'   => get_post_type( $id ),
		'title'  => get_post_field( 'post_title', $id, 'raw' ),
		'blocks' => $blocks,
	);
}

/**
 * Lists every block of one post, or the animated blocks of all the posts that the user may edit.
 *
 * @param array<string, mixed> $input A `post`, or a `page` of the site's list.
 * @return array<string, mixed>
 */
function list_animations( array $input ): array {
	if ( isset( $input['post'] ) ) {
		return describe_post( $input['post'], true );
	}
	$query = new \WP_Query(
		array(
			'post_type'      => array_diff( get_post_types(), array( 'revision', 'attachment' ) ),
			'post_status'    => 'any',
			's'              => 'letterplay',
			'search_columns' => array( 'post_content' ),
			'orderby'        => 'ID',
			'order'          => 'ASC',
			'posts_per_page' => POSTS_PER_LISTING, // phpcs:ignore WordPress.WP.PostsPerPage -- It is 100.
			'paged'          => $input['page'] ?? 1,
		)
	);
	$ids   = array_filter( array_column( (array) $query->posts, 'ID' ), fn( int $id ) => current_user_can( 'edit_post', $id ) );
	return array(
		'motionStyle' => settings()['motionStyle'],
		'pages'       => (int) $query->max_num_pages,
		'posts'       => array_values( array_filter( array_map( __NAMESPACE__ . '\describe_post', $ids ), fn( array $post ) => (bool) $post['blocks'] ) ),
	);
}

/**
 * Gives a block a list of animations, or takes its list away.
 *
 * @param array<string, mixed> $input The `post`, the `block` and, unless it is to have none, its `animations`.
 * @return array<string, mixed>|\WP_Error The post's animated blocks.
 */
function set_animation( array $input ) {
	$animations = $input['animations'] ?? array();
	foreach ( array_column( $animations, 'effect' ) as $name ) {
		if ( 'custom' !== $name && ! find_effect( $name ) ) {
			/* translators: %s: The name of an effect. */
			return bad_request( sprintf( __( 'There is no effect called “%s”.', 'letterplay' ), $name ) );
		}
	}
	return write_animations( $input['post'], array( $input['block'] => encode_text_options( $animations ) ) ) ?? describe_post( $input['post'] );
}

/**
 * Takes a block's list away.
 *
 * @param array<string, mixed> $input The `post` and the `block`.
 * @return array<string, mixed>|\WP_Error The post's animated blocks.
 */
function remove_animation( array $input ) {
	return set_animation( wp_array_slice_assoc( $input, array( 'post', 'block' ) ) );
}

/**
 * Sets the site's style, or writes a style's choices into one post.
 *
 * @param array<string, mixed> $input The `style`, and perhaps a `post`.
 * @return array<string, mixed>|\WP_Error
 */
function apply_style( array $input ) {
	if ( ! is_style_choice( $input['style'] ) ) {
		return no_such_style();
	}
	if ( ! isset( $input['post'] ) ) {
		save_settings( array( 'motionStyle' => $input['style'] ) );
		return array( 'motionStyle' => settings()['motionStyle'] );
	}
	$type = (string) get_post_type( $input['post'] );
	$area = in_array( $type, array( 'wp_template', 'wp_template_part' ), true ) ? 'template' : 'content';
	$walk = new Style_Walk( style_rules( $input['style'] ) ?? array(), $area, $type );

	return write_animations( $input['post'], array_filter( $walk->plan( blocks_of_post( $input['post'] ) ) ) ) ?? describe_post( $input['post'] );
}
