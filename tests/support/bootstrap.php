<?php
/**
 * Loads the WordPress site that bin/test-php.mjs made, with the plugin active.
 *
 * @package Letterplay
 */

if ( ! getenv( 'LETTERPLAY_WEB_ROOT' ) ) {
	echo "Run these tests with: npm run test:php\n";
	exit( 1 );
}

$_SERVER['HTTP_HOST']   = '127.0.0.1';
$_SERVER['SERVER_NAME'] = '127.0.0.1';
$_SERVER['REQUEST_URI'] = '/';

require getenv( 'LETTERPLAY_WEB_ROOT' ) . '/wp-load.php';
