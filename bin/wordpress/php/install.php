<?php
/**
 * Installs a new site, or brings a kept one up to its WordPress version.
 *
 * @package Letterplay
 *
 * @var array{username: string, password: string} $args The administrator.
 */

require_once ABSPATH . 'wp-admin/includes/upgrade.php';

if ( is_blog_installed() ) {
	wp_upgrade();
	return;
}

// Installing would otherwise send an email and request the site's first post.
add_filter( 'pre_wp_mail', '__return_true' );
add_filter( 'pre_http_request', fn() => new WP_Error( 'installing' ) );

wp_install( 'Letterplay', $args['username'], 'admin@example.com', false, '', $args['password'] );

update_option( 'show_avatars', 0 );
update_option( 'permalink_structure', '/%postname%/' );
delete_option( 'rewrite_rules' );
