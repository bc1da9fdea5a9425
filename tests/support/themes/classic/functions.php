<?php
/**
 * Sets up the theme.
 *
 * @package Letterplay
 */

add_theme_support( 'title-tag' );
add_theme_support( 'post-thumbnails' );

add_action( 'widgets_init', fn() => register_sidebar( array( 'id' => 'sidebar-1' ) ) );
add_action( 'wp_enqueue_scripts', fn() => wp_enqueue_style( 'classic', get_stylesheet_uri(), array(), '1' ) );
