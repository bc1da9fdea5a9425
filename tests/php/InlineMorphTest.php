<?php
/**
 * Morphs inside any text, from saved markup to the page.
 *
 * @package Letterplay
 */

namespace Letterplay;

require_once __DIR__ . '/SiteTestCase.php';

class InlineMorphTest extends SiteTestCase {
	private static function span( string $first, string $others, string $options = '' ): string {
		$options = '' === $options ? '' : ' data-options="' . esc_attr( $options ) . '"';
		return "<span data-phrases=\"$others\"$options class=\"letterplay-morph\">$first</span>";
	}

	private static function text( string $html, string $block = 'paragraph' ): string {
		return self::render( "<!-- wp:$block -->$html<!-- /wp:$block -->" );
	}

	private static function all( string $pattern, string $html ): array {
		preg_match_all( "#$pattern#s", $html, $found );
		return $found[1];
	}

	private static function rooms( string $html ): array {
		$words = fn( string $room ) => html_entity_decode( implode( '', self::all( 'data-text="(.*?)"', $room ) ) );
		return array_map( $words, self::all( '<letterplay-room[^>]*>(.*?)</letterplay-room>', $html ) );
	}

	private static function settings_in( string $html ): array {
		return array_map( fn( string $json ) => json_decode( html_entity_decode( $json ), true ), self::all( 'data-letterplay-morph="(.*?)"', $html ) );
	}

	public function test_the_sentence_is_there_once_with_room_for_each_wording(): void {
		$html = self::text( '<p>We <a href="/x" id="y">don\'t</a> build ' . self::span( 'sites', 'shops | | apps' ) . '.</p>' );
		$this->assertSame( 'We don&#8217;t build sites. shops apps', wp_strip_all_tags( $html ) );
		$this->assertEqualsCanonicalizing( array( 'We don’t build sites.', 'We don’t build shops.', 'We don’t build apps.' ), self::rooms( $html ) );
		$this->assertSame( array( 1, 1 ), array( substr_count( $html, 'href=' ), substr_count( $html, 'id="y"' ) ) );
		$this->assertSame( array( 'letter-morph' ), array_values( array_unique( self::assets() ) ) );
	}

	public function test_morphs_that_are_alike_change_together_and_others_apart(): void {
		$together = self::text( '<p>' . self::span( 'a', 'b' ) . '+' . self::span( '1', '2' ) . '</p>' );
		$this->assertEqualsCanonicalizing( array( 'a+1', 'b+2' ), self::rooms( $together ) );
		$this->assertCount( 1, self::settings_in( $together ) );

		$apart = self::text( '<p>' . self::span( 'a', 'b' ) . '+' . self::span( '1', '2', '{"style":"typewriter"}' ) . '</p>' );
		$this->assertEqualsCanonicalizing( array( 'a+1', 'a+2', 'b+1', 'b+2' ), self::rooms( $apart ) );
		$this->assertSame( array( 'morph', 'typewriter' ), array_column( self::settings_in( $apart ), 'style' ) );
		$this->assertContains( 'morph-typewriter', self::assets() );
	}

	public function test_many_phrases_are_all_kept_and_the_longest_get_room(): void {
		$others = fn( int $count ) => implode( '|', array_map( fn( int $n ) => str_repeat( 'x', $n ), range( 2, $count ) ) );
		$html   = self::text( '<p>' . self::span( 'x', $others( 60 ) ) . ' ' . self::span( 'x', $others( 50 ) ) . '</p>' );
		$this->assertLessThanOrEqual( MAX_ROOMS, count( self::rooms( $html ) ) );
		$this->assertContains( 'x x', self::rooms( $html ) );
		$this->assertContains( str_repeat( 'x', 60 ) . ' ' . str_repeat( 'x', 50 ), self::rooms( $html ) );
		$this->assertCount( 59 + 49, self::all( '<span>(x+)</span>', $html ) );
	}

	public function test_the_stage_holds_only_the_text_of_a_button_or_a_list_item(): void {
		$morph  = self::span( 'a', 'b' );
		$button = self::text( "<div class=\"wp-block-button\"><a class=\"wp-block-button__link\" href=\"/\">Go $morph</a></div>", 'button' );
		$this->assertMatchesRegularExpression( '#href="/"><letterplay-morph .*</letterplay-morph></a></div>#', $button );
		$item = self::text( "<li>Item $morph<ul><li>Inner</li></ul></li>", 'list-item' );
		$this->assertMatchesRegularExpression( '#^<li[^>]*><letterplay-morph .*</letterplay-morph><ul><li>Inner</li></ul></li>#', $item );
	}

	public function test_phrases_are_text_and_take_the_formatting_of_the_first(): void {
		$html = self::text( '<p>' . self::span( '<em>a</em>', 'R%26D &amp; %3Cb%3E | %5Bgallery%5D | 5%2541 %7C 100% | &quot;x' ) . '</p>' );
		$this->assertSame(
			array( 'R&D & <b>', '[gallery]', '5%41 | 100%', '“x' ),
			array_map( 'html_entity_decode', self::all( '<span><em>([^<]*)</em></span>', $html ) )
		);
	}

	public function test_bad_options_fall_back_and_what_cannot_morph_stays_as_saved(): void {
		foreach ( array( self::span( 'a', ' | ' ), '<span data-phrases="b">a</span>', '<b>' . self::span( 'a', 'b' ), 'data-phrases' ) as $inner ) {
			$this->assertStringContainsString( ">$inner</p>", self::text( "<p>$inner</p>" ) );
		}
		$this->assertSame( array(), self::assets() );

		$settings = fn( string $options ) => self::settings_in( self::text( '<p>' . self::span( 'a', 'b', $options ) . '</p>' ) )[0];
		foreach ( array( '{', '7', '{"style":[],"hold":-1}' ) as $options ) {
			$this->assertEquals( $settings( '' ), $settings( $options ), $options );
		}
	}

	public function test_excerpts_and_a_site_without_motion_have_the_first_phrase(): void {
		$markup = '<!-- wp:paragraph --><p>We build ' . self::span( 'sites', 'shops' ) . ' here</p><!-- /wp:paragraph -->';
		$this->assertSame( 'We build sites here', get_the_excerpt( $this->post( $markup ) ) );
		update_option( SETTINGS_OPTION, array( 'enabled' => false ) );
		$this->assertSame( 'We build sites here', wp_strip_all_tags( self::render( $markup ) ) );
	}
}
