<?php
/**
 * Publishes the showcase pattern as a page, and leaves an existing one as its owner edited it.
 *
 * @package Letterplay
 */

$showcase = get_page_by_path( 'showcase' );

if ( ! $showcase ) {
	$pattern = WP_Block_Patterns_Registry::get_instance()->get_registered( 'letterplay/showcase' );
	if ( ! $pattern ) {
		wp_die( 'The pattern letterplay/showcase is not registered.' );
	}

	// As the administrator, whose markup is not filtered.
	wp_set_current_user( 1 );

	$showcase = get_post(
		wp_insert_post(
			array(
				'post_type'     => 'page',
				'post_status'   => 'publish',
				'post_name'     => 'showcase',
				'post_title'    => 'Showcase',
				'post_content'  => wp_slash( serialize_blocks( resolve_pattern_blocks( parse_blocks( $pattern['content'] ) ) ) ),
				'page_template' => isset( wp_get_theme()->get_page_templates()['page-no-title'] ) ? 'page-no-title' : '',
			)
		)
	);
}

return array(
	'id'   => $showcase->ID,
	'link' => get_permalink( $showcase ),
);
