<?php
/**
 * Letter Morph, from saved markup to the page.
 *
 * @package Letterplay
 */

namespace Letterplay;

require_once __DIR__ . '/SiteTestCase.php';

class LetterMorphTest extends SiteTestCase {
	private static function part( string $html, string $name = 'phrase' ): string {
		return "<span class=\"letterplay-morph__$name\">$html</span>";
	}

	private static function morph( string $inner = '', string $options = '{}' ): string {
		$inner = '' !== $inner ? $inner : self::part( 'We build', 'before' ) . ' ' . self::part( 'sites' ) . ' / ' . self::part( 'shops' ) . ' ' . self::part( 'that last', 'after' );
		return "<!-- wp:letterplay/letter-morph {\"options\":$options} -->\n<h2 class=\"wp-block-letterplay-letter-morph\">$inner</h2>\n<!-- /wp:letterplay/letter-morph -->";
	}

	private static function sentences( string $markup ): array {
		preg_match_all( '#<letterplay-sentence[^>]*>(.*?)</letterplay-sentence>#s', self::render( $markup ), $found );
		return preg_replace( '#</?letterplay-\w+>#', '', $found[1] );
	}

	private static function options( string $stored ): array {
		$tags = new \WP_HTML_Tag_Processor( self::render( self::morph( '', $stored ) ) );
		$tags->next_tag();
		return json_decode( $tags->get_attribute( 'data-letterplay-morph' ), true, 512, JSON_THROW_ON_ERROR );
	}

	public function test_each_phrase_becomes_a_sentence(): void {
		$this->assertSame( array( 'We build sites that last', 'We build shops that last' ), self::sentences( self::morph() ) );
		$this->assertContains( 'letter-morph', self::assets() );
	}

	public function test_a_style_with_a_script_of_its_own_loads_it_only_where_it_is_used(): void {
		$scripts = fn() => array_values( preg_grep( '/morph/', wp_scripts()->queue ) );
		self::render( self::morph( '', '{"style":"roll"}' ) );
		$this->assertSame( array( 'letterplay-letter-morph' ), $scripts() );
		self::render( self::morph( '', '{"style":"typewriter"}' ) . self::morph() );
		$this->assertSame( array( 'letterplay-letter-morph', 'letterplay-morph-typewriter' ), $scripts() );
	}

	public function test_a_morph_gets_its_driver_and_the_print_styles(): void {
		self::render( self::morph( '', '{"trigger":"click"}' ) );
		$this->assertSame( array( 'letterplay-letter-morph', 'letterplay-click' ), array_values( preg_grep( '/letterplay/', wp_scripts()->queue ) ) );
		$this->assertContains( 'letterplay-letter-morph', wp_styles()->queue );
	}

	public function test_text_comes_from_bindings_and_pattern_overrides(): void {
		if ( ! function_exists( 'get_block_bindings_supported_attributes' ) ) {
			$this->markTestSkipped( 'WordPress binds the attributes of other blocks from 6.9.' );
		}
		$bound = fn( array $metadata ) => str_replace( '{"options":{}}', wp_json_encode( compact( 'metadata' ) ), self::morph() );

		register_block_bindings_source(
			'test/echo',
			array(
				'label'              => 'Echo',
				'get_value_callback' => fn( array $args ) => $args['value'],
			)
		);
		$this->after( fn() => unregister_block_bindings_source( 'test/echo' ) );
		$from = fn( array $values ) => $bound(
			array(
				'bindings' => array_map(
					fn( $value ) => array(
						'source' => 'test/echo',
						'args'   => compact( 'value' ),
					),
					$values
				),
			)
		);
		$this->assertSame( array( 'We build a that last', 'We build <em>b</em> that last' ), self::sentences( $from( array( 'phrases' => "a\r\n\n<em onclick=\"x()\">b" ) ) ) );
		$this->assertSame( array( 'We build sites!', 'We build shops!' ), self::sentences( $from( array( 'after' => '!' ) + array( 'before' => null ) ) ) );

		$pattern  = $this->post( $bound( array( 'name' => 'Hero' ) + array( 'bindings' => array( '__default' => array( 'source' => 'core/pattern-overrides' ) ) ) ), 'wp_block' );
		$instance = fn( array $own ) => '<!-- wp:block ' . wp_json_encode( array( 'ref' => $pattern ) + array( 'content' => array( 'Hero' => $own ) ) ) . ' /-->';
		$this->assertSame( array( 'We build sites that last', 'We build shops that last' ), self::sentences( $instance( array() ) ) );
		$changed  = $instance( array( 'phrases' => array( 'one', 'two' ) ) + array( 'before' => '' ) );
		$this->assertSame( array( 'one that last', 'two that last' ), self::sentences( $changed ) );

		update_option( SETTINGS_OPTION, array( 'enabled' => false ) );
		$this->assertSame( 'one / two that last', wp_strip_all_tags( self::render( $changed ) ) );
	}

	public function test_formatting_stays_and_empty_phrases_go(): void {
		$nested = '<span lang="fr">a <span class="x">b</span></span> / c';
		$inner  = self::part( '' ) . self::part( $nested ) . self::part( '<em> </em>&nbsp;<br>' ) . ' / ' . self::part( '0' ) . ' / ' . self::part( '"$1 \\"' ) . self::part( '.', 'after' );
		$this->assertSame( array( "$nested.", '0.', '&#8220;$1 \\&#8221;.' ), self::sentences( self::morph( $inner ) ) );
	}

	public function test_what_cannot_morph_stays_as_saved_and_loads_nothing(): void {
		$two = self::part( 'a' ) . ' / ' . self::part( 'b' );
		foreach ( array( self::part( 'alone' ) . self::part( '' ), 'No parts', $two . ' stray ' . $two, self::part( '<span>open' ) . $two ) as $inner ) {
			$this->assertStringContainsString( ">$inner</h2>", self::render( self::morph( $inner ) ) );
		}
		$this->assertSame( array(), preg_grep( '/morph/', self::assets() ) );
	}

	public function test_no_text_is_dropped_past_the_limits(): void {
		$phrases = array_map( fn( $n ) => str_repeat( "<em>w$n</em> ", 200 ), range( 1, 150 ) );
		$this->assertSame( $phrases, self::sentences( self::morph( implode( ' / ', array_map( array( self::class, 'part' ), $phrases ) ) ) ) );
	}

	public function test_bad_options_fall_back_one_by_one(): void {
		$defaults = self::options( '{}' );
		foreach ( array( '7', '"x"', '[1]', 'null', '{"style":["roll"],"hold":-1,"duration":"9","bezier":[1],"labels":"x","new":1}' ) as $stored ) {
			$this->assertEquals( $defaults, self::options( $stored ), $stored );
		}
		$this->assertEquals( array( 'hold' => 50 ) + $defaults, self::options( '{"hold":50,"order":1e99}' ) );
	}

	public function test_springs_arrive_as_css(): void {
		$bouncy = self::options( '{"easing":"spring","bounce":0.5}' )['easing'];
		$this->assertStringStartsWith( 'linear(', $bouncy );
		$this->assertSame( $bouncy, self::options( '{"easing":"spring","stiffness":100,"damping":10}' )['easing'] );
		$this->assertNotSame( $bouncy, self::options( '{"easing":"spring","damping":200}' )['easing'] );
	}

	public function test_site_settings_are_honoured(): void {
		update_option( SETTINGS_OPTION, array( 'offOnPhones' => true ) );
		$this->assertSame( 600, self::options( '{}' )['stillUnder'] );
		update_option( SETTINGS_OPTION, array( 'enabled' => false ) );
		$this->assertSame( 'We build sites / shops that last', wp_strip_all_tags( self::render( self::morph() ) ) );
	}

	public function test_excerpts_and_feeds_have_all_text_once(): void {
		$id = $this->post( self::morph() );
		$this->assertSame( 'We build sites / shops that last', get_the_excerpt( $id ) );

		$GLOBALS['wp_query']->is_feed = true;
		$this->after( array( $GLOBALS['wp_query'], 'init' ) );
		$this->assertSame( 'We build sites / shops that last', wp_strip_all_tags( self::render( self::morph() ) ) );
	}
}
