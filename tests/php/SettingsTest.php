<?php
/**
 * Settings: saving them, and what they do to a page.
 *
 * @package Letterplay
 */

namespace Letterplay;

require_once __DIR__ . '/SiteTestCase.php';

class SettingsTest extends SiteTestCase {
	public function test_defaults_yield_to_the_effect_and_the_author(): void {
		self::request( 'POST', '/settings', array( 'defaults' => array( 'duration' => 450 ) ) );
		$layers = self::layers( self::paragraph( '{},{"effect":"float"},{"duration":90}' ) );
		$this->assertSame( array( 450, data( 'effects' )['float']['defaults']['duration'], 90 ), array_column( $layers, 'duration' ) );
	}

	public function test_off_on_phones_joins_each_layers_own_screens(): void {
		self::request( 'POST', '/settings', array( 'offOnPhones' => true ) );
		$layers = self::layers( self::paragraph( '{},{"offOn":["tablet"]},{"offOn":["phone"]}' ) );
		$this->assertSame( array( array( 'phone' ), array( 'tablet', 'phone' ), array( 'phone' ) ), array_column( $layers, 'offOn' ) );
	}

	public function test_off_altogether_prints_and_loads_nothing(): void {
		self::request( 'POST', '/settings', array( 'enabled' => false ) );
		$html = self::render( self::paragraph( '{}' ) . '<!-- wp:letterplay/pause-animations /-->' );
		$this->assertStringNotContainsString( 'letterplay', $html );
		$this->assertSame( array(), self::assets() );
	}

	public function test_saving_keeps_unknown_keys_and_stores_no_default_or_bad_value(): void {
		update_option( SETTINGS_OPTION, json_decode( '{"future":1,"anchorOffset":40,"offOnPhones":true,"defaults":{"later":2,"duration":100}}', true ) );
		self::request( 'POST', '/settings', json_decode( '{"anchorOffset":"x","offOnPhones":false,"smoothScroll":true,"stray":1,"defaults":{"duration":800,"amount":0.5}}', true ) );
		$this->assertEquals( json_decode( '{"future":1,"anchorOffset":40,"smoothScroll":true,"defaults":{"later":2,"amount":0.5}}', true ), get_option( SETTINGS_OPTION ) );
	}

	public function test_routes_describe_their_arguments_and_refuse_a_missing_list(): void {
		$settings = self::request( 'OPTIONS', '/settings' )->get_data()['endpoints'][0]['args'];
		$this->assertSame( array_keys( settings_fields() ), array_keys( $settings ) );
		$this->assertSame( array( 'integer', 400 ), array( $settings['anchorOffset']['type'], $settings['anchorOffset']['maximum'] ) );

		$presets = self::request( 'OPTIONS', '/presets' )->get_data()['endpoints'][1]['args']['presets'];
		$this->assertTrue( rest_validate_value_from_schema( json_decode( file_get_contents( __DIR__ . '/../fixtures/preset-export.json' ), true )['presets'], $presets ) );
		$this->assertTrue( is_wp_error( rest_validate_value_from_schema( json_decode( '[{"animations":[{"effect":"Not a slug"}]}]', true ), $presets ) ) );
		$this->assertSame( 'rest_missing_callback_param', self::request( 'POST', '/presets', array() )->get_data()['code'] );
		$this->assertSame( 'rest_invalid_param', self::request( 'POST', '/presets', array( 'presets' => 'text' ) )->get_data()['code'] );
	}

	public function test_a_classic_page_is_buffered_only_if_something_on_it_may_move(): void {
		$this->after( 'wp_reset_query' );
		$may_move = function ( $content ) {
			$GLOBALS['wp_query'] = new \WP_Query( array( 'p' => $this->post( $content ) ) );
			return classic_page_may_move();
		};
		$still    = '<!-- wp:paragraph --><p>Text</p><!-- /wp:paragraph -->';

		$this->assertFalse( $may_move( $still ) );
		$this->assertTrue( $may_move( self::paragraph( '{}' ) ) );
		$this->assertTrue( $may_move( '<!-- wp:block {"ref":1} /-->' ) );
		$this->filter( 'pre_option_widget_block', fn() => array( 2 => array( 'content' => self::paragraph( '{}' ) ) ) + array( '_multiwidget' => 1 ) );
		$this->assertTrue( $may_move( $still ) );
	}

	public function test_damaged_options_leave_the_page_animated(): void {
		foreach ( array( 'text', 7, (object) array( 'a' => 1 ), json_decode( '{"enabled":"no","defaults":3,"mine":{"name":[],"animations":1}}', true ) ) as $damaged ) {
			update_option( SETTINGS_OPTION, $damaged );
			update_option( PRESETS_OPTION, $damaged );
			$this->assertSame( array( 'P fade' ), self::outline( self::block( 'paragraph', '{"preset":"mine","animations":[{"effect":"fade"}]}' ) ) );
			$this->assertSame( array(), editor_data()['presets'] );
		}
	}

	public function test_uninstalling_removes_the_options_and_touches_no_post(): void {
		// phpcs:disable WordPress.DB.DirectDatabaseQuery -- The tables themselves are the subject.
		global $wpdb;
		$this->post( self::paragraph( '{}' ) );
		self::request( 'POST', '/settings', array( 'offOnPhones' => true ) );
		self::request( 'POST', '/presets', json_decode( file_get_contents( __DIR__ . '/../fixtures/preset-export.json' ), true ) );
		$options = fn() => $wpdb->get_col( "SELECT option_name FROM $wpdb->options WHERE option_name LIKE '%letterplay%'" );
		$posts   = $wpdb->get_results( "SELECT * FROM $wpdb->posts" );
		$this->assertCount( 2, $options() );

		require_once ABSPATH . 'wp-admin/includes/plugin.php';
		uninstall_plugin( 'letterplay/letterplay.php' );

		$this->assertSame( array(), $options() );
		$this->assertEquals( $posts, $wpdb->get_results( "SELECT * FROM $wpdb->posts" ) );
	}
}
