<?php
/**
 * Publishes a page.
 *
 * @package Letterplay
 *
 * @var array<string, mixed> $args Its fields, as wp_insert_post() takes them.
 */

// As the administrator, whose markup is not filtered.
wp_set_current_user( 1 );

$page_id = wp_insert_post(
	wp_slash( $args ) + array(
		'post_type'   => 'page',
		'post_status' => 'publish',
	)
);

return array(
	'id'   => $page_id,
	'link' => get_permalink( $page_id ),
);
