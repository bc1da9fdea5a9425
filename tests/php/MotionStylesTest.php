<?php
/**
 * Motion styles: their rules, their taste, and their routes.
 *
 * @package Letterplay
 */

namespace Letterplay;

require_once __DIR__ . '/SiteTestCase.php';

class MotionStylesTest extends SiteTestCase {
	private const HEADING = '<!-- wp:heading --><h2>Heading</h2><!-- /wp:heading -->';
	private const IMAGE   = '<!-- wp:image --><figure><img src="a.png" alt=""/></figure><!-- /wp:image -->';
	private const BUTTON  = '<!-- wp:button --><a>Go</a><!-- /wp:button -->';
	private const RULES   = '[
		{"target":"headings","animations":[{"effect":"rise"}]},
		{"target":"numbers","animations":[{"effect":"count-up"}]},
		{"target":"pictures","animations":[{"effect":"blur"}]},
		{"target":"cards","animations":[{"effect":"fade","unit":"children"}]},
		{"target":"buttons","animations":[{"effect":"lift"}]}]';

	private static function save( string $rules, string $id = 'mine' ): \WP_REST_Response {
		return self::request( 'POST', '/motion-styles', json_decode( "{\"styles\":[{\"id\":\"$id\",\"name\":\"Mine\",\"rules\":$rules}]}", true ) );
	}

	private function use_rules( string $rules = self::RULES ): void {
		$this->assertSame( 200, self::save( $rules )->get_status() );
		save_settings( array( 'motionStyle' => 'mine' ) );
	}

	private static function text( string $text, string $attributes = '{}' ): string {
		return "<!-- wp:paragraph $attributes --><p>$text</p><!-- /wp:paragraph -->";
	}

	private static function columns( string ...$cells ): string {
		$columns = array_map( fn( $cell ) => "<!-- wp:column --><div>$cell</div><!-- /wp:column -->", $cells );
		return '<!-- wp:columns --><section>' . implode( '', $columns ) . '</section><!-- /wp:columns -->';
	}

	private function show( int $id ): void {
		$GLOBALS['post'] = get_post( $id );
		$this->after( fn() => $GLOBALS['post'] = null ); // phpcs:ignore Squiz.PHP.DisallowMultipleAssignments
	}

	public function test_there_is_no_style_until_one_is_chosen_and_an_unknown_one_is_not_stored(): void {
		$this->assertSame( array(), self::outline( self::HEADING ) );
		$this->assertSame( array(), self::assets() );

		self::request( 'POST', '/settings', array( 'motionStyle' => 'calm' ) );
		$this->assertSame( 'calm', self::request( 'POST', '/settings', array( 'motionStyle' => 'other' ) )->get_data()['motionStyle'] );
		$this->assertCount( 1, self::outline( self::HEADING ) );

		save_settings( array( 'enabled' => false ) );
		$this->assertSame( array(), self::outline( self::HEADING ) );
	}

	public function test_the_four_styles_are_whole_and_differ(): void {
		$looks = array();
		foreach ( array( 'calm', 'editorial', 'playful', 'bold' ) as $id ) {
			$rules = shipped_styles()[ $id ]['rules'];
			$this->assertSame( $rules, style_rules( $id ) );
			foreach ( array_column( $rules, 'animations' ) as $animations ) {
				$this->assertSame( $animations, clean_animations( $animations ), $id );
				$this->assertNotContains( null, array_map( 'Letterplay\find_effect', array_column( $animations, 'effect' ) ), $id );
			}
			save_settings( array( 'motionStyle' => $id ) );
			$page = self::IMAGE . self::HEADING . self::text( '98%' ) . self::IMAGE . self::columns( '', '', '' ) . self::BUTTON;
			$this->assertSame( array( 'H2', 'P', 'FIGURE', 'SECTION', 'A' ), array_column( self::marked( self::render( $page ) ), 'tag' ), $id );
			$looks[] = implode( ' ', self::outline( $page ) );
		}
		$this->assertCount( 4, array_unique( $looks ) );
	}

	public function pages(): array {
		$card   = self::HEADING . self::BUTTON;
		$long   = self::text( str_repeat( 'Running text. ', 30 ) );
		$own    = self::block( 'heading', '{"animations":[{"effect":"pop"}]}', '<h3>Own</h3>' );
		$group  = fn( $stored, $inner ) => self::block( 'group', $stored, "<div>$inner</div>" );
		$icon   = '<!-- wp:image {"width":"48px"} --><figure><img src="a.png" alt=""/></figure><!-- /wp:image -->';
		$search = '<!-- wp:search /-->';
		return array(
			'running text stays'               => array( self::HEADING . self::text( 'Short' ) . $long, 'H2 rise' ),
			'a large, short paragraph'         => array( self::text( 'Say hello', '{"fontSize":"xx-large"}' ) . self::text( str_repeat( 'A lead. ', 20 ), '{"fontSize":"xx-large"}' ), 'P rise' ),
			'cards enter, and buttons answer'  => array( self::columns( $card, $card ), 'SECTION fade,A lift,A lift' ),
			'words beside a picture'           => array( self::IMAGE . self::columns( self::HEADING, self::IMAGE ), 'H2 rise,FIGURE blur' ),
			'columns of running text'          => array( self::columns( self::HEADING . $long, '', '' ), 'H2 rise' ),
			'columns with a form'              => array( self::columns( self::HEADING, $search, '' ), 'H2 rise' ),
			'columns with a shortcode'         => array( self::columns( '<!-- wp:shortcode -->[x]<!-- /wp:shortcode -->', '', '' ), '' ),
			'columns with the author’s choice' => array( self::columns( $own, self::HEADING, '' ), 'H3 pop,H2 rise' ),
			'a row of figures'                 => array( self::columns( self::text( '1,250' ), self::text( '98%' ) ), 'P count-up,P count-up' ),
			'the first picture, past an icon'  => array( $icon . self::IMAGE . self::IMAGE, 'FIGURE blur' ),
			'the first picture’s row'          => array( self::columns( self::IMAGE, self::IMAGE . self::HEADING, self::IMAGE ) . self::IMAGE, 'H2 rise,FIGURE blur' ),
			'inside the author’s entrance'     => array( $group( '{"animations":[{}]}', self::HEADING ), 'DIV fade-up' ),
			'inside the author’s hover'        => array( $group( '{"animations":[{"effect":"grow"}]}', self::HEADING ), 'DIV grow,H2 rise' ),
			'inside a Scroll Reveal'           => array( '<!-- wp:letterplay/scroll-reveal --><div>' . self::HEADING . '</div><!-- /wp:letterplay/scroll-reveal -->', 'DIV fade-up' ),
			'turned off, with all inside'      => array( $group( '{"inherit":false}', $card ) . self::HEADING, 'H2 rise' ),
			'a checkout'                       => array( '<!-- wp:shop/checkout --><div>' . $card . '</div><!-- /wp:shop/checkout -->', '' ),
			'damaged attributes'               => array( '<!-- wp:heading {"metadata":"x","level":"x"} --><h2>A</h2><!-- /wp:heading --><!-- wp:group {"metadata":{"letterplay":"x"}} --><div>' . self::HEADING . '</div><!-- /wp:group -->', 'H2 rise,H2 rise' ),
		);
	}

	/** @dataProvider pages */
	public function test_taste( string $markup, string $expected ): void {
		$this->use_rules();
		$this->assertSame( $expected, implode( ',', self::outline( $markup ) ) );

		// Written into the post, the same choices play with the style off.
		$id = $this->post( $markup );
		apply_style( array( 'style' => 'mine' ) + array( 'post' => $id ) );
		save_settings( array( 'motionStyle' => 'none' ) );
		$this->assertSame( $expected, implode( ',', self::outline( get_post( $id )->post_content ) ) );
	}

	public function test_only_quantities_are_counted(): void {
		foreach ( array( '42', '1,250', '1.250,5', '12 000+', '<strong>98%</strong>', '$2M', '5x', '٣٤٥', '3500' ) as $text ) {
			$this->assertTrue( is_figure( $text ), $text );
		}
		foreach ( array( '2024', '01', '1.', '3', '€29', '20€', '12 Main Street', '10:30', '555-0100', '90210', '' ) as $text ) {
			$this->assertFalse( is_figure( $text ), $text );
		}
	}

	public function test_nothing_enters_in_a_pattern_inside_an_entrance_or_where_a_block_prints_a_form(): void {
		$this->use_rules( '[{"target":"headings","animations":[{"effect":"rise"}]},{"target":"test/signup","animations":[{}]},{"target":"core/paragraph","animations":[{}]}]' );
		$synced = '<!-- wp:block {"ref":' . $this->post( self::HEADING, 'wp_block' ) . '} /-->';

		$this->assertSame( array( 'H2 rise' ), self::outline( $synced ) );
		$this->assertSame( array( 'DIV fade-up' ), self::outline( self::block( 'group', '{"animations":[{}]}', "<div>$synced</div>" ) ) );
		$this->assertSame( array(), self::outline( '<!-- wp:test/signup --><div><form></form></div><!-- /wp:test/signup -->' . self::text( str_repeat( 'Running text. ', 30 ) ) ) );
	}

	public function test_the_first_rule_whose_conditions_hold_wins(): void {
		$this->use_rules(
			'[{"target":"any","className":".still","animations":[]},
			{"target":"core/paragraph","blockStyle":"lead","animations":[{"effect":"blur"}]},
			{"target":"headings","levels":[3],"animations":[{"effect":"pop"}]},
			{"target":"headings","area":"template","animations":[{"effect":"fade"}]},
			{"target":"headings","postType":"page","preset":"soft","animations":[{"effect":"rise"}]}]'
		);
		$markup = '<!-- wp:heading {"level":3,"className":"a still"} --><h3>A</h3><!-- /wp:heading --><!-- wp:heading {"level":3} --><h3>B</h3><!-- /wp:heading -->'
			. self::text( 'Lead', '{"className":"is-style-lead"}' ) . self::text( 'Plain' ) . self::HEADING;

		$this->show( $this->post( '' ) );
		$this->assertSame( array( 'H3 pop', 'P blur' ), self::outline( $markup ) );
		$this->assertSame( 'fade', self::marked( do_blocks( self::HEADING ) )[0]['layers'][0]['effect'] );

		$this->show( $this->post( '', 'page' ) );
		$this->assertSame( array( 'H2 rise' ), self::outline( self::HEADING ) );
		save_presets( json_decode( '[{"id":"soft","name":"Soft","animations":[{"effect":"flicker"}]}]', true ) );
		$this->assertSame( array( 'H2 flicker' ), self::outline( self::HEADING ) );
	}

	public function test_a_page_opts_out_and_keeps_its_own_animations(): void {
		$this->use_rules();
		$id      = $this->post( '', 'page' );
		$request = new \WP_REST_Request( 'POST', "/wp/v2/pages/$id" );
		$request->set_param( 'letterplay_no_style', true );
		$this->assertTrue( rest_do_request( $request )->get_data()['letterplay_no_style'] );

		$this->show( $id );
		$this->assertSame( array( 'P fade-up' ), self::outline( self::HEADING . self::paragraph( '{}' ) ) );
	}

	public function test_a_themes_style_is_cleaned_edited_and_reset(): void {
		$added = '{"house":{"name":"House","rules":[{"target":"headings","levels":[9],"animations":[{}]},{"target":"headings","animations":[{"effect":"pop"}]}]},"none":{"name":"No"},"bare":7}';
		$this->filter( 'letterplay_motion_styles', fn( $styles ) => $styles + json_decode( $added, true ) );
		save_settings( array( 'motionStyle' => 'house' ) );
		$this->assertSame( array( 'calm', 'editorial', 'playful', 'bold', 'house' ), array_column( style_list(), 'id' ) );
		$this->assertSame( array( 'H2 pop' ), self::outline( self::HEADING ) );

		self::save( self::RULES, 'house' );
		$this->assertSame( array( 'H2 rise' ), self::outline( self::HEADING ) );
		self::request( 'DELETE', '/motion-styles/house' );
		$this->assertSame( array( 'H2 pop' ), self::outline( self::HEADING ) );

		$this->use_rules();
		self::request( 'DELETE', '/motion-styles/mine' );
		$this->assertSame( 'none', settings()['motionStyle'] );
	}

	public function test_an_import_saves_styles_and_presets_together_or_neither(): void {
		$file = json_decode( file_get_contents( __DIR__ . '/../fixtures/style-export.json' ), true );
		foreach ( array( '"target":"Headings"', '"target":"any","levels":[0]', '"target":"any","area":"head"', '"target":"any","className":7' ) as $bad ) {
			$rules    = json_decode( "[{{$bad},\"animations\":[]}]", true );
			$response = self::request( 'POST', '/motion-styles', array_replace_recursive( $file, array( 'styles' => array( 1 => array( 'name' => 'Bad' ) + compact( 'rules' ) ) ) ) );
			$this->assertStringContainsString( 'Rule 1 of the style “Bad”', $response->get_data()['message'], $bad );
		}
		$this->assertSame( 400, self::request( 'POST', '/motion-styles', array( 'presets' => array( 7 ) ) + $file )->get_status() );
		$this->assertSame( array( false, false ), array( get_option( STYLES_OPTION ), get_option( PRESETS_OPTION ) ) );

		$this->assertSame( array( 'quiet' ), self::request( 'POST', '/motion-styles', $file )->get_data()['ids'] );
		$this->assertSame( $file['styles'][0]['rules'], style_rules( 'house' ) );
	}

	public function test_routes_and_the_preview_need_their_capabilities(): void {
		$_GET['letterplay-style'] = 'calm';
		$this->after( fn() => $_GET = array() ); // phpcs:ignore Squiz.PHP.DisallowMultipleAssignments
		$junk = array( 'blocks' => json_decode( '[7,{"blockName":"core/heading","attrs":"x","innerBlocks":[{"blockName":"core/image","attrs":{"width":[]}}]}]', true ) );

		foreach ( array( 'subscriber', 'editor' ) as $role ) {
			wp_set_current_user( wp_create_user( "styles-$role", 'password' ) );
			wp_get_current_user()->set_role( $role );
			Memo::clear();
			$this->assertSame( 403, self::save( '[]' )->get_status() );
			$this->assertSame( 403, self::request( 'DELETE', '/motion-styles/calm' )->get_status() );
			$this->assertSame( 'editor' === $role ? 200 : 403, self::request( 'POST', '/motion-styles/calm/plan', $junk )->get_status() );
			$this->assertCount( 'editor' === $role ? 1 : 0, self::outline( self::HEADING ) );
		}
		$this->assertSame( 404, self::request( 'POST', '/motion-styles/other/plan', $junk )->get_status() );
	}

	public function test_stored_settings_with_a_style_and_the_themes_screens(): void {
		update_option( SETTINGS_OPTION, json_decode( file_get_contents( __DIR__ . '/../fixtures/settings-with-style.json' ), true ) );
		$this->assertSame( array( 'H2 rise' ), self::outline( self::HEADING ) );

		$layer = self::layers( self::paragraph( '{"offOn":["phone"]}' ) )[0];
		$this->assertSame( has_theme_screens() ? array( 'phone', '(width <= 480px)' ) : array( 'phone' ), $layer['offOn'] );
		$this->assertSame( has_theme_screens() ? 481 : 600, phone_width() );
	}
}
