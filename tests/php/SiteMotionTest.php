<?php
/**
 * What travels between pages.
 *
 * @package Letterplay
 */

namespace Letterplay;

require_once __DIR__ . '/SiteTestCase.php';

class SiteMotionTest extends SiteTestCase {
	private static function glide_of( string $markup ): ?string {
		$tags = new \WP_HTML_Tag_Processor( do_blocks( $markup ) );
		$tags->next_tag();
		return $tags->get_attribute( 'data-letterplay-glide' );
	}

	public function test_a_name_is_printed_only_with_a_page_transition_and_is_always_safe(): void {
		$stored = file_get_contents( __DIR__ . '/../fixtures/glide-name.html' );
		$named  = fn( $name ) => self::glide_of( str_replace( '"Opening Hours"', wp_json_encode( $name, JSON_HEX_TAG ), $stored ) );
		$this->assertNull( self::glide_of( $stored ) );

		update_option( SETTINGS_OPTION, json_decode( file_get_contents( __DIR__ . '/../fixtures/settings-with-flying-letters.json' ), true ) );
		$this->assertTrue( settings()['flyingLetters'] );
		$this->assertSame( parse_blocks( $stored ), parse_blocks( wp_kses_post( $stored ) ) );
		$this->assertSame( self::glide_of( $stored ), $named( ' opening  hours' ) );

		$printed = array_map( $named, array( 'Opening Hours', '営業時間', '★', '☆', '"><b>' ) );
		$this->assertSame( $printed, array_unique( preg_grep( '/^[0-9a-f]{8}$/', $printed ) ) );
		$this->assertSame( array( null, null, null ), array_map( $named, array( ' ', 7, array( 'a' ) ) ) );
	}
}
