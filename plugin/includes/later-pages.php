<?php
/**
 * Loads now what the later pages of a list will need, where those arrive without a page load.
 *
 * Neither WordPress's router nor a "load more" script brings a page's scripts along with its blocks.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * How many animated posts of a list are looked at.
 */
const MAX_EXPECTED_POSTS = 20;

/**
 * Whether a list gets its later pages without a page load.
 *
 * @param bool $is_enhanced Whether it is a Query Loop that is set not to reload.
 */
function pages_in_place( bool $is_enhanced ): bool {
	/**
	 * Filters whether a list of posts gets its later pages without a page load.
	 *
	 * @param bool $in_place True for a Query Loop that does not reload, and in a theme that supports infinite scroll.
	 */
	return should_animate() && is_visitor_page() && apply_filters( 'letterplay_pages_in_place', $is_enhanced || current_theme_supports( 'infinite-scroll' ) );
}

/**
 * Expects the blocks of a Query Loop that this page leaves out, such as Previous Page or a missing picture.
 *
 * @param mixed $html  The block's HTML.
 * @param mixed $block The parsed block.
 * @return mixed The same HTML.
 */
function expect_query_blocks( $html, $block ) {
	if ( pages_in_place( ! empty( $block['attrs']['enhancedPagination'] ) ) ) {
		expect_blocks( $block['innerBlocks'] ?? array() );
		// Any post may have a block that the motion style animates. The script fetches what more that needs.
		if ( Style_Walk::STILL !== ( $block['letterplayInside'] ?? Style_Walk::STILL ) ) {
			enqueue_front_script( 'core' );
		}
	}
	return $html;
}
add_filter( 'render_block_core/query', __NAMESPACE__ . '\expect_query_blocks', 10, 2 );

/**
 * Expects the content of the posts on a Query Loop's other pages.
 *
 * @param mixed $html     The Post Template's HTML.
 * @param mixed $block    The parsed block.
 * @param mixed $instance The block, with its context.
 * @return mixed The same HTML.
 */
function expect_query_posts( $html, $block, $instance = null ) {
	if (
		$instance instanceof \WP_Block
		&& pages_in_place( ! empty( $instance->context['enhancedPagination'] ) )
		&& has_block( 'core/post-content', serialize_block( $block ) )
	) {
		expect_posts( empty( $instance->context['query']['inherit'] ) ? build_query_vars_from_query_block( $instance, 1 ) : $GLOBALS['wp_query']->query_vars );
	}
	return $html;
}
add_filter( 'render_block_core/post-template', __NAMESPACE__ . '\expect_query_posts', 10, 3 );

/**
 * Expects the other pages of a classic theme's archive, if it has printed whole posts.
 */
function expect_archive_posts(): void {
	$query = $GLOBALS['wp_query'];
	if ( ! wp_is_block_theme() && $query->max_num_pages > 1 && did_filter( 'the_content' ) > did_filter( 'get_the_excerpt' ) && pages_in_place( false ) ) {
		expect_posts( $query->query_vars );
	}
}
// Before the floating pause button and the footer's scripts are printed.
add_action( 'wp_footer', __NAMESPACE__ . '\expect_archive_posts', 5 );

/**
 * Expects the content of the posts that a query finds on any of its pages.
 *
 * @param array<string, mixed> $query_vars The query.
 */
function expect_posts( array $query_vars ): void {
	$query = new \WP_Query();

	$only_animated = static function ( $where, $running ) use ( $query ) {
		global $wpdb;
		return $running === $query ? "$where AND ( $wpdb->posts.post_content LIKE '%letterplay%' OR $wpdb->posts.post_content LIKE '%<!-- wp:block %' )" : $where;
	};
	add_filter( 'posts_where', $only_animated, 10, 2 );
	$posts = $query->query(
		array(
			'posts_per_page'         => MAX_EXPECTED_POSTS, // phpcs:ignore WordPress.WP.PostsPerPage -- It is 20.
			'paged'                  => 1,
			'offset'                 => 0,
			'no_found_rows'          => true,
			'suppress_filters'       => false,
			'update_post_meta_cache' => false,
			'update_post_term_cache' => false,
		) + $query_vars
	);
	remove_filter( 'posts_where', $only_animated );

	foreach ( array_column( (array) $posts, 'post_content' ) as $content ) {
		expect_markup( $content );
	}
}

/**
 * Loads what some block markup needs.
 *
 * @param mixed $markup Serialized blocks.
 */
function expect_markup( $markup ): void {
	if ( is_string( $markup ) ) {
		expect_blocks( parse_blocks( $markup ) );
	}
}
add_action( 'letterplay_expect_blocks', __NAMESPACE__ . '\expect_markup' );

/**
 * Loads what some blocks need, with those inside them and in their synced patterns.
 *
 * @param array<array<string, mixed>> $blocks   Parsed blocks.
 * @param list<int>                   $patterns The synced patterns that they are in.
 */
function expect_blocks( array $blocks, array $patterns = array() ): void {
	foreach ( $blocks as $block ) {
		expect_block( $block );
		expect_blocks( $block['innerBlocks'], $patterns );

		$ref = 'core/block' === $block['blockName'] ? (int) ( $block['attrs']['ref'] ?? 0 ) : 0;
		if ( $ref && ! in_array( $ref, $patterns, true ) ) {
			expect_blocks( parse_blocks( get_post( $ref )->post_content ?? '' ), array( ...$patterns, $ref ) );
		}
	}
}

/**
 * Renders an animated block for its assets alone. Unless it is one of ours, a stand-in takes its
 * place, so that no other plugin's code runs for a block that is not on the page.
 *
 * @param array<string, mixed> $block The parsed block.
 */
function expect_block( array $block ): void {
	$is_own = str_starts_with( (string) $block['blockName'], 'letterplay/' );
	// An empty box stands in for each inner block, since a container with none may load nothing.
	$html = implode( '', array_map( fn( $part ) => $part ?? '<div></div>', $block['innerContent'] ) );
	$html = '' === trim( $html ) ? '<div></div>' : $html;
	if ( ! $is_own && ! isset( $block['attrs']['metadata']['letterplay'] ) && ! str_contains( $html, 'letterplay' ) ) {
		return;
	}
	// Not render_block(), whose filters would take the stand-in for a block that forces a page load.
	$rehearsal = new \WP_Block(
		array(
			'blockName'    => $is_own ? $block['blockName'] : 'letterplay/stand-in',
			'attrs'        => $is_own ? $block['attrs'] : array( 'metadata' => array( 'letterplay' => stored_settings( $block ) ) ),
			'innerBlocks'  => array(),
			'innerHTML'    => $html,
			'innerContent' => array( $html ),
		)
	);

	$rehearsal->render();
}
