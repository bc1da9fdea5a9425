<?php
/**
 * The operations behind the abilities and WP-CLI.
 *
 * @package Letterplay
 */

namespace Letterplay;

require_once __DIR__ . '/SiteTestCase.php';

class CommandsTest extends SiteTestCase {
	private const CONTENT = "Loose text\n<!-- wp:group  {\"style\":{},\"metadata\":{\"name\":\"C:\\u005c\"}} -->\n<div><!-- wp:heading --><h2>A \\ B</h2><!-- /wp:heading --></div>\n<!-- /wp:group -->\n<!-- wp:site-title {\"style\":{}} /-->\n<!-- wp:letterplay/split-text --><h2>Split</h2><!-- /wp:letterplay/split-text -->";

	private static function ask( string $name, string $input = '{}' ) {
		$result = run_operation( $name, json_decode( $input, true ) );
		return is_wp_error( $result ) ? $result->get_error_message() : json_decode( wp_json_encode( $result ), true );
	}

	public function test_sets_and_removes_an_animation_and_touches_no_other_byte(): void {
		$id = $this->post( self::CONTENT );
		$this->assertSame( array( 'core/group', 'core/heading', 'core/site-title', 'letterplay/split-text' ), array_column( self::ask( 'list-animations', "{\"post\":$id}" )['blocks'], 'name' ) );

		self::ask( 'set-animation', "{\"post\":$id,\"block\":2,\"animations\":[{}]}" );
		$result = self::ask( 'set-animation', "{\"post\":\"$id\",\"block\":1,\"animations\":[{\"effect\":\"scramble\",\"characters\":\"<-->&\"}]}" );
		$this->assertSame( array( 1, 2, 3 ), array_column( $result['blocks'], 'block' ) );
		$this->assertSame( '<-->&', self::layers( get_post( $id )->post_content )[0]['characters'] );

		self::ask( 'remove-animation', "{\"post\":$id,\"block\":1}" );
		self::ask( 'remove-animation', "{\"post\":$id,\"block\":2}" );
		$this->assertSame( self::CONTENT, get_post( $id )->post_content );
		self::ask( 'remove-animation', "{\"post\":$id,\"block\":3}" );
		$this->assertSame( array(), self::outline( get_post( $id )->post_content ) );
	}

	public function test_bad_input_is_named_and_changes_nothing(): void {
		$id    = $this->post( self::CONTENT );
		$cases = array(
			'no block 9'      => '"block":9,"animations":[{}]',
			'no effect'       => '"block":0,"animations":[{"effect":"fdae"}]',
			'[duration]'      => '"block":0,"animations":[{"duration":-5}]',
			'animations is a' => '"block":0',
			'not of type'     => '"block":0,"animations":"fade"',
		);
		foreach ( $cases as $cause => $input ) {
			$this->assertStringContainsString( $cause, self::ask( 'set-animation', "{\"post\":$id,$input}" ) );
		}
		$this->assertStringContainsString( 'no such motion style', self::ask( 'apply-style', "{\"post\":$id,\"style\":\"other\"}" ) );
		$this->assertSame( self::CONTENT, get_post( $id )->post_content );

		foreach ( array( '<!-- wp:group --><!-- wp:heading --><h2>Unclosed</h2>', '<!-- wp:heading {"a":} --><h2>A</h2><!-- /wp:heading -->' ) as $broken ) {
			$this->assertStringContainsString( 'broken block markup', self::ask( 'remove-animation', '{"block":0,"post":' . $this->post( $broken ) . '}' ) );
		}
	}

	public function test_users_reach_only_what_they_may_edit(): void {
		$theirs = $this->post( self::CONTENT );
		$this->assertContains( $theirs, array_column( self::ask( 'list-animations' )['posts'], 'post' ) );
		$this->assertSame( array( 'motionStyle' => 'bold' ), self::ask( 'apply-style', '{"style":"bold"}' ) );

		wp_set_current_user( wp_create_user( 'commands-author', 'password' ) );
		$this->assertStringContainsString( 'not allowed', self::ask( 'list-effects' ) );
		wp_get_current_user()->set_role( 'author' );
		$own = $this->post( self::paragraph( '{}' ) );

		$this->assertContains( 'fade-up', array_column( self::ask( 'list-effects' )['effects'], 'name' ) );
		$this->assertSame( array( $own ), array_column( self::ask( 'list-animations' )['posts'], 'post' ) );
		$this->assertStringContainsString( 'not allowed', self::ask( 'apply-style', '{"style":"calm"}' ) );
		$this->assertStringContainsString( 'not allowed', self::ask( 'apply-style', "{\"style\":\"calm\",\"post\":$theirs}" ) );
		$this->assertStringContainsString( 'not allowed', self::ask( 'list-animations', "{\"post\":$theirs}" ) );
		$this->assertStringContainsString( 'not allowed', self::ask( 'remove-animation', "{\"post\":$theirs,\"block\":3}" ) );
	}

	public function test_each_operation_is_an_ability(): void {
		if ( ! function_exists( 'wp_get_ability' ) ) {
			$this->markTestSkipped( 'Abilities came with WordPress 6.9.' );
		}
		$post = $this->post( self::CONTENT );
		$run  = fn( $name, $input = null ) => wp_get_ability( "letterplay/$name" )->execute( $input );

		$this->assertCount( count( data( 'effects' ) ), $run( 'list-effects' )['effects'] );
		$this->assertCount( 2, $run( 'apply-style', compact( 'post' ) + array( 'style' => 'calm' ) )['blocks'] );
		$this->assertCount( 3, $run( 'set-animation', json_decode( "{\"post\":$post,\"block\":2,\"animations\":[{}]}", true ) )['blocks'] );
		$this->assertCount( 2, $run( 'remove-animation', compact( 'post' ) + array( 'block' => 2 ) )['blocks'] );
		$this->assertNotEmpty( $run( 'list-animations' )['posts'] );

		wp_set_current_user( 0 );
		$this->assertSame( 'ability_invalid_permissions', $run( 'list-animations', compact( 'post' ) )->get_error_code() );
	}

	public function test_the_wpml_file_reaches_all_the_text_of_our_blocks(): void {
		$config = simplexml_load_file( PLUGIN_DIR . '/wpml-config.xml' );
		foreach ( array( 'split-text', 'letter-morph', 'pause-animations' ) as $name ) {
			list( $entry ) = $config->xpath( "//gutenberg-block[@type='letterplay/$name']" );
			$type          = \WP_Block_Type_Registry::get_instance()->get_registered( "letterplay/$name" );
			$in_comment    = wp_filter_object_list( $type->attributes, array( 'role' => 'content' ) + array( 'type' => 'string' ) );
			$this->assertSame( array_keys( array_filter( $in_comment, fn( $attribute ) => ! isset( $attribute['source'] ) ) ), array_map( 'strval', $entry->xpath( 'key/@name' ) ) );

			$page = new \DOMDocument();
			$page->loadHTML( '<body>' . file_get_contents( __DIR__ . "/../fixtures/blocks/$name.html" ) );
			foreach ( $entry->xpath( 'xpath' ) as $path ) {
				foreach ( ( new \DOMXPath( $page ) )->query( (string) $path ) as $node ) {
					$node->parentNode->removeChild( $node ); // phpcs:ignore WordPress.NamingConventions.ValidVariableName
				}
			}
			$this->assertSame( '', trim( $page->textContent, " /\n" ), $name ); // phpcs:ignore WordPress.NamingConventions.ValidVariableName
		}
	}
}
