<?php
/**
 * Block markup, through the_content.
 *
 * @package Letterplay
 */

namespace Letterplay;

require_once __DIR__ . '/SiteTestCase.php';

class RenderTest extends SiteTestCase {
	private const FADE = '{"animations":[{"effect":"fade"}]}';

	public function test_a_page_without_animation_is_untouched_and_loads_nothing(): void {
		foreach ( array( '{}', '{"animations":[]}', '"text"', '7', '{"animations":{"effect":"fade"}}', '{"id":"Not a slug","preset":[]}' ) as $stored ) {
			$this->assertStringNotContainsString( 'letterplay', self::render( self::block( 'paragraph', $stored ) ) );
		}
		$this->assertSame( array(), self::assets() );
	}

	public function test_loads_only_what_the_layers_need(): void {
		self::render( self::paragraph( '{"effect":"lift"}' ) );
		$this->assertSame( array( 'clip', 'core', 'gesture', 'restyle', 'steering' ), self::assets() );
		self::render( self::paragraph( '{"unit":"words"}' ) );
		$this->assertSame( array( 'clip', 'core', 'gate', 'gesture', 'restyle', 'split', 'steering' ), self::assets() );
		$this->assertSame( 'defer', wp_scripts()->get_data( 'letterplay-split', 'strategy' ) );
	}

	public function test_loads_the_typography_script_only_for_split_text_that_needs_it(): void {
		self::render( self::block( 'paragraph', self::FADE, '<p>مرحبا</p>' ) . self::block( 'paragraph', '{"animations":[{"unit":"words"}]}', '<p><strong>Ångström’s</strong></p>' ) );
		$this->assertNotContains( 'typography', self::assets() );
		self::render( self::block( 'paragraph', '{"animations":[{"unit":"words"}]}', '<p>مرحبا</p>' ) );
		$this->assertContains( 'typography', self::assets() );
	}

	public function test_loads_its_assets_after_a_twin_that_was_thrown_away(): void {
		$this->filter( 'render_block_core/group', '__return_empty_string' );
		self::render( '<!-- wp:group --><div>' . self::paragraph( '{}' ) . '</div><!-- /wp:group -->' . self::paragraph( '{}' ) );
		$this->assertSame( array( 'core', 'gate' ), self::assets() );
	}

	public function test_hides_only_an_entrance_that_starts_without_a_touch_of_its_own(): void {
		$cases = array(
			'{}'                               => true,
			'{"trigger":"scroll"}'             => true,
			'{"trigger":"click","source":"a"}' => true,
			'{"trigger":"click"}'              => false,
			'{"trigger":"hover"}'              => false,
			'{"effect":"fade-out"}'            => false,
			'{"effect":"float"}'               => false,
		);
		foreach ( $cases as $options => $waits ) {
			$this->assertSame( $waits, self::marked( self::render( self::paragraph( $options ) ) )[0]['waits'], $options );
		}
	}

	public function test_a_bad_option_falls_back_alone(): void {
		$markup = '<!-- wp:letterplay/split-text {"animations":[7,{"effect":"blur","duration":"slow","delay":250,"unit":["x"],"future":1}]} --><h2>Text</h2><!-- /wp:letterplay/split-text -->';

		list( $layer ) = self::layers( $markup );
		$this->assertSame( array( 'blur', 800, 250 ), array( $layer['effect'], $layer['duration'], $layer['delay'] ) );
		$this->assertArrayNotHasKey( 'unit', $layer );
		$this->assertArrayNotHasKey( 'future', $layer );
	}

	public function test_own_blocks_take_their_default_unless_the_list_is_empty(): void {
		$reveal = fn( $attributes ) => self::outline( "<!-- wp:letterplay/scroll-reveal $attributes --><div>Text</div><!-- /wp:letterplay/scroll-reveal -->" );
		$this->assertSame( array( 'DIV fade-up' ), $reveal( '{}' ) );
		$this->assertSame( array( 'DIV fade-up' ), $reveal( '{"animations":"x","metadata":3}' ) );
		$this->assertSame( array(), $reveal( '{"animations":[]}' ) );
	}

	public function test_a_step_at_rest_prints_as_an_object(): void {
		$this->assertStringContainsString( '"keyframes":[{"x":5},{}]', html_entity_decode( self::render( self::paragraph( '{"effect":"custom","keyframes":[{"x":5},[]]}' ) ) ) );
	}

	public function test_free_text_arrives_as_it_was_typed(): void {
		add_shortcode( 'boom', fn() => 'EXPANDED' );
		$this->after( fn() => remove_shortcode( 'boom' ) );
		$typed  = '[boom] "a" \'b\' <i>&amp; -- \\ :) ]]> 🙂\\';
		$stored = serialize_block_attributes( json_decode( '{"effect":"scramble"}', true ) + array( 'characters' => strtr( $typed, TEXT_ENTITIES ) ) );

		foreach ( array( '<p>[boom]</p>', "<p class='a'>[boom]</p>" ) as $html ) {
			$this->assertSame( $typed, self::layers( self::block( 'paragraph', "{\"animations\":[$stored]}", $html ) )[0]['characters'] );
		}
	}

	public function test_changes_nothing_but_the_class_and_one_attribute_of_any_first_tag(): void {
		register_block_type( 'test/any' );
		$this->after( fn() => unregister_block_type( 'test/any' ) );
		$describe = function ( $html ) {
			$tags = new \WP_HTML_Tag_Processor( $html );
			$tags->next_tag();
			$names = array_diff( $tags->get_attribute_names_with_prefix( '' ), array( 'class', 'data-letterplay' ) );
			return array( $tags->get_tag(), array_map( array( $tags, 'get_attribute' ), array_values( $names ) ), array_values( array_diff( iterator_to_array( $tags->class_list() ), array( 'letterplay-wait' ) ) ) );
		};
		foreach ( array( '<p>', '<pre>', '<p class="">', '<p id="a" class="b c" title="d>e" >', '<p title=" class=" lang="x">', '<p CLASS="a">', '<p class=a>', '<p class="a" class="b">', "<div\nhidden>", '<img src="a"/>', '<div data-letterplay="forged">' ) as $tag ) {
			$html = do_blocks( self::block( 'test/any', self::FADE, "{$tag}Text" ) );
			$this->assertSame( $describe( $tag ), $describe( $html ), $tag );
			$this->assertTrue( self::marked( $html )[0]['waits'], $tag );
			$this->assertCount( 1, self::marked( $html )[0]['layers'], $tag );
			$this->assertStringEndsWith( '>Text', $html );
		}
	}

	public function test_finds_the_element_after_styles_and_scripts_or_leaves_the_block_alone(): void {
		$this->assertSame( 'Only text', do_blocks( self::block( 'test/any', self::FADE, 'Only text' ) ) );
		$this->assertSame( '', do_blocks( self::block( 'test/any', self::FADE, '' ) ) );
		$this->assertSame( array(), self::outline( self::block( 'shortcode', self::FADE, '[gallery]' ) ) );
		$this->assertSame( array(), self::assets() );

		$html = '<style>p{}</style><!-- <b> --><script>"<i>"</script><template><u></u></template><nav>Text</nav>';
		$this->assertSame( array( 'NAV fade' ), self::outline( self::block( 'test/any', self::FADE, $html ) ) );
	}

	public function test_a_synced_pattern_animates_each_root_once_after_its_own_layers(): void {
		$id     = $this->post( self::paragraph( '{"effect":"lift"}' ) . '<!-- wp:quote --><blockquote><p>Inside</p></blockquote><!-- /wp:quote -->', 'wp_block' );
		$markup = self::block( 'block', '{"id":"outer","animations":[{"effect":"fade"}]}', '', "\"ref\":$id," );

		$this->assertSame( array( 'P lift fade', 'BLOCKQUOTE fade' ), self::outline( $markup ) );
		$this->assertSame( array( 'outer' ), array_column( self::marked( self::render( $markup ) ), 'id' ) );
	}

	public function test_a_post_template_is_marked_once_and_its_dynamic_blocks_each_time(): void {
		$this->post( '' );
		$title    = self::block( 'post-title', self::FADE, '' );
		$template = self::block( 'post-template', self::FADE, $title );
		$query    = "<!-- wp:query {\"query\":{\"perPage\":2,\"postType\":\"post\"}} --><div>$template</div><!-- /wp:query -->";
		$this->assertSame( array( 'UL fade', 'H2 fade', 'H2 fade' ), self::outline( $query ) );
	}

	public function test_a_block_that_others_wait_for_keeps_its_id(): void {
		list( $element ) = self::marked( self::render( self::block( 'paragraph', '{"id":"go"}' ) ) );
		$this->assertSame( array( 'go', array(), false ), array( $element['id'], $element['layers'], $element['waits'] ) );
	}

	public function test_an_excerpt_has_all_the_text_once_and_loads_nothing(): void {
		$fixtures = array_map( fn( $name ) => file_get_contents( __DIR__ . "/../fixtures/blocks/$name.html" ), array( 'split-text', 'scroll-reveal', 'letter-morph', 'pause-animations' ) );
		$excerpt  = get_the_excerpt( $this->post( implode( "\n", $fixtures ) . self::paragraph( '{"effect":"float"}' ) ) );

		$this->assertSame( 'Words that rise Salt &amp; pepper Whole One Two We build sites / shops that last Text', $excerpt );
		$this->assertSame( array(), self::assets() );
		$this->assertFalse( has_action( 'wp_footer', 'Letterplay\print_floating_pause_button' ) );
	}

	public function test_a_theme_adds_effects_which_are_cleaned_and_reach_the_editor(): void {
		$effects = '{"hop":{"label":"Hop","keyframes":[{"y":9,"x":"url(x)"},{}],"defaults":{"duration":300,"delay":-1},"painter":"x"},
			"spin-on":{"form":"loop","keyframes":[{},{"rotate":360}]},"fade":{"keyframes":[{"x":1},{}]},"Bad name":{"keyframes":[{},{}]},"short":{"keyframes":[{}]},"text":"x"}';
		$this->filter( 'letterplay_effects', fn( $added ) => $added + json_decode( $effects, true ) );

		list( $hop, $loop, $fade ) = self::layers( self::paragraph( '{"effect":"hop"},{"effect":"spin-on"},{"effect":"fade"}' ) );
		$this->assertSame( array( array( array( 'y' => 9 ), array() ), 300, 0, array() ), array( $hop['keyframes'], $hop['duration'], $hop['delay'], $hop['needs'] ) );
		$this->assertSame( -1, $loop['repeat'] );
		$this->assertSame( data( 'effects' )['fade']['keyframes'], $fade['keyframes'] );
		$this->assertSame( array( 'Hop', 'spin-on' ), array_column( (array) editor_data()['themeEffects'], 'label' ) );
	}

	public function test_a_filter_that_returns_nonsense_adds_nothing(): void {
		$this->filter( 'letterplay_effects', '__return_null' );
		$this->assertSame( data( 'effects' )['fade-up']['keyframes'], self::layers( self::paragraph( '{"effect":"hop"}' ) )[0]['keyframes'] );
	}
}
