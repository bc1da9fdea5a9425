<?php
/**
 * Blocks as real pages hold them: hidden, without a wrapper, or on a later page.
 *
 * @package Letterplay
 */

namespace Letterplay;

require_once __DIR__ . '/SiteTestCase.php';

class RealSitesTest extends SiteTestCase {
	private const FADE  = '{"animations":[{"effect":"fade"}]}';
	private const PAUSE = '<!-- wp:letterplay/pause-animations /-->';

	private static function group( string $attributes, string $inner ): string {
		return "<!-- wp:group $attributes --><div class=\"wp-block-group\">$inner</div><!-- /wp:group -->";
	}

	private static function loop( string $template, bool $in_place = true, string $more = '' ): string {
		$enhanced = wp_json_encode( $in_place );
		return "<!-- wp:query {\"queryId\":1,\"enhancedPagination\":$enhanced,\"query\":{\"perPage\":1,\"postType\":\"post\",\"search\":\"Listed\",\"orderBy\":\"id\",\"order\":\"asc\"}} --><div><!-- wp:post-template -->$template<!-- /wp:post-template -->$more</div><!-- /wp:query -->";
	}

	/** Publishes a still post for the first page, and this one for the second. */
	private function list_posts( string $later ): void {
		$this->post( '<p>Listed</p>' );
		$this->post( "<p>Listed</p>$later" );
	}

	public function test_a_button_stands_by_beside_a_pause_block_unless_it_is_filtered_out(): void {
		$is_printed = function (): bool {
			ob_start();
			print_floating_pause_button();
			return str_contains( ob_get_clean(), 'is-floating' );
		};
		self::render( self::PAUSE );
		$this->assertTrue( $is_printed() );
		add_filter( 'letterplay_floating_pause_button', '__return_false' );
		$this->assertFalse( $is_printed() );
	}

	public function test_every_item_of_a_page_list_in_a_submenu_is_animated(): void {
		$this->post( '', 'page' );
		$this->post( '', 'page' );
		$list = self::block( 'page-list', self::FADE, '', '"isNested":true,' );
		$menu = "<!-- wp:navigation --><!-- wp:navigation-submenu {\"label\":\"Pages\",\"url\":\"/\"} -->$list<!-- /wp:navigation-submenu --><!-- /wp:navigation -->";

		$this->assertSame( array_fill( 0, count( get_pages() ), 'LI fade' ), self::outline( $menu ) );
		$this->assertSame( array( 'UL fade' ), self::outline( self::block( 'page-list', self::FADE, '' ) ) );
	}

	public function test_each_outer_element_of_another_plugins_block_is_animated(): void {
		register_block_type( 'test/dynamic', array( 'render_callback' => fn() => '<h2>Title</h2><style>a{}</style><ul><li>One<li>Two</ul>' ) );
		$this->after( fn() => unregister_block_type( 'test/dynamic' ) );

		$this->assertSame( array( 'H2 fade', 'UL fade' ), self::outline( self::block( 'test/dynamic', self::FADE, '' ) ) );
		$this->assertSame( array( 'DT fade', 'DD fade' ), self::outline( self::block( 'test/saved', self::FADE, '<dt>Term</dt><dd><b>Meaning</b></dd>' ) ) );
		$this->assertSame( array( 'TR fade' ), self::outline( self::block( 'test/saved', self::FADE, '<tr><td>Cell</td></tr>' ) ) );
	}

	public function test_a_text_block_that_is_a_paragraph_has_the_classes_of_one(): void {
		$has_class = fn( $markup ) => str_contains( self::render( $markup ), 'wp-block-paragraph' );
		$core      = $has_class( '<!-- wp:paragraph --><p>Text</p><!-- /wp:paragraph -->' );
		$phrases   = '<span class="letterplay-morph__phrase">One</span> / <span class="letterplay-morph__phrase">Two</span>';

		$this->assertSame( $core, $has_class( '<!-- wp:letterplay/split-text {"level":0} --><p>Text</p><!-- /wp:letterplay/split-text -->' ) );
		$this->assertSame( $core, $has_class( "<!-- wp:letterplay/letter-morph {\"level\":0} --><p class=\"wp-block-letterplay-letter-morph\">$phrases</p><!-- /wp:letterplay/letter-morph -->" ) );
		$this->assertFalse( $has_class( '<!-- wp:letterplay/split-text --><h2>Text</h2><!-- /wp:letterplay/split-text -->' ) );
	}

	public function test_a_list_that_pages_in_place_loads_what_a_later_post_needs(): void {
		$pattern = $this->post( self::group( '{}', self::paragraph( '{"effect":"float"}' ) . self::PAUSE ), 'wp_block' );
		$this->list_posts( "<!-- wp:block {\"ref\":$pattern} /-->" );

		$this->assertSame( array(), self::outline( self::loop( '<!-- wp:post-content /-->' ) ) );
		$this->assertContains( 'core', self::assets() );
		$this->assertNotFalse( has_action( 'wp_footer', 'Letterplay\print_floating_pause_button' ) );
	}

	public function test_a_list_loads_what_a_block_needs_that_only_a_later_page_prints(): void {
		$this->list_posts( '' );
		$previous = '<!-- wp:query-pagination -->' . self::block( 'query-pagination-previous', self::FADE, '' ) . '<!-- /wp:query-pagination -->';

		$this->assertSame( array(), self::outline( self::loop( '<!-- wp:post-title /-->', true, $previous ) ) );
		$this->assertContains( 'core', self::assets() );
	}

	public function test_a_list_loads_nothing_if_it_reloads_or_its_pages_show_no_animation(): void {
		$this->list_posts( 'A word on letterplay.' );
		$this->post( self::paragraph( '{}' ) );
		self::render( self::loop( '<!-- wp:post-content /-->' ) );

		$this->list_posts( self::paragraph( '{}' ) );
		self::render( self::loop( '<!-- wp:post-title /-->' ) . self::loop( '<!-- wp:post-content /-->', false ) );
		$this->assertSame( array(), self::assets() );

		$this->filter( 'letterplay_pages_in_place', '__return_true' );
		self::render( self::loop( '<!-- wp:post-content /-->', false ) );
		$this->assertContains( 'core', self::assets() );
	}

	public function test_a_theme_announces_blocks_that_it_will_fetch(): void {
		$pattern = $this->post( '', 'wp_block' );
		wp_update_post(
			array(
				'ID'           => $pattern,
				'post_content' => "<!-- wp:block {\"ref\":$pattern} /-->",
			)
		);
		do_action( 'letterplay_expect_blocks', "<!-- wp:block {\"ref\":$pattern} /-->" );
		do_action( 'letterplay_expect_blocks', null );
		$this->assertSame( array(), self::assets() );

		do_action( 'letterplay_expect_blocks', self::paragraph( '{}' ) );
		$this->assertContains( 'core', self::assets() );
	}
}
