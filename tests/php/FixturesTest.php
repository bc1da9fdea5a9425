<?php
/**
 * What earlier versions stored still renders.
 *
 * @package Letterplay
 */

namespace Letterplay;

require_once __DIR__ . '/SiteTestCase.php';

class FixturesTest extends SiteTestCase {
	private static function fixture( string $name ): array {
		return json_decode( file_get_contents( __DIR__ . "/../fixtures/$name.json" ), true );
	}

	public function test_every_block_has_a_fixture(): void {
		$blocks = preg_grep( '#^letterplay/#', array_keys( \WP_Block_Type_Registry::get_instance()->get_all_registered() ) );
		$this->assertContains( 'letterplay/split-text', $blocks );
		foreach ( $blocks as $block ) {
			$this->assertArrayHasKey( basename( $block ), self::fixture( 'expected' ) );
		}
	}

	public function test_each_fixture_renders_its_effects_and_passes_kses_unchanged(): void {
		update_option( PRESETS_OPTION, self::fixture( 'presets' ) );
		foreach ( glob( __DIR__ . '/../fixtures/blocks/*.html' ) as $file ) {
			$markup = file_get_contents( $file );
			$this->assertSame( self::fixture( 'expected' )[ basename( $file, '.html' ) ]['effects'], array_column( self::layers( $markup ), 'effect' ), $file );
			$this->assertSame( parse_blocks( $markup ), parse_blocks( wp_kses_post( $markup ) ), $file );
		}
	}

	public function test_stored_settings_are_read_and_saved_as_they_are(): void {
		update_option( SETTINGS_OPTION, self::fixture( 'settings' ) );
		$this->assertEquals( self::fixture( 'settings' ) + defaults_of( settings_fields() ), settings() );
		save_settings( array() );
		$this->assertSame( self::fixture( 'settings' ), get_option( SETTINGS_OPTION ) );
	}
}
