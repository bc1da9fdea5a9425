<?php
/**
 * Presets, through their routes.
 *
 * @package Letterplay
 */

namespace Letterplay;

require_once __DIR__ . '/SiteTestCase.php';

class PresetsTest extends SiteTestCase {
	private const FADE = array( array( 'effect' => 'fade' ) );

	private static function preset( $name, $animations = self::FADE, $id = null ): array {
		return compact( 'name', 'animations', 'id' );
	}

	private static function save( ...$presets ): \WP_REST_Response {
		return self::request( 'POST', '/presets', compact( 'presets' ) );
	}

	public function test_blocks_follow_a_preset_through_its_update_and_deletion(): void {
		$id    = self::save( self::preset( 'Mine' ) )->get_data()['ids'][0];
		$block = self::block( 'paragraph', "{\"preset\":\"$id\",\"animations\":[{\"effect\":\"pop\"}]}" );
		$this->assertSame( array( 'P fade' ), self::outline( $block ) );

		self::request( 'PATCH', "/presets/$id", array( 'animations' => array( array( 'effect' => 'blur' ) ) ) );
		$this->assertSame( array( 'P blur' ), self::outline( $block ) );

		$this->assertTrue( self::request( 'DELETE', "/presets/$id" )->get_data()['presets'][0]['deleted'] );
		$this->assertSame( array( 'P blur' ), self::outline( $block ) );
		$this->assertSame( 404, self::request( 'PATCH', "/presets/$id", array( 'name' => 'Back' ) )->get_status() );

		// On another site, the block's own copy plays.
		delete_option( PRESETS_OPTION );
		$this->assertSame( array( 'P pop' ), self::outline( $block ) );
	}

	public function test_an_import_replaces_by_id_revives_the_deleted_and_numbers_a_taken_name(): void {
		self::save( self::preset( 'One', self::FADE, 'a' ), self::preset( 'Two', self::FADE, 'b' ) );
		self::request( 'DELETE', '/presets/b' );
		$list = self::save( self::preset( 'One', self::FADE, 'a' ), self::preset( 'Two', self::FADE, 'b' ), self::preset( 'One', self::FADE, '12' ), self::preset( 'One', self::FADE, 'a' ) )->get_data()['presets'];

		$this->assertSame( array( 'One', 'One (2)', 'One (3)', 'Two' ), array_column( $list, 'name' ) );
		$this->assertNotContains( true, array_column( $list, 'deleted' ) );
	}

	public function test_one_bad_preset_changes_nothing(): void {
		$bad = array(
			array( 'needs a name', self::preset( ' ' ) ),
			array( 'needs a name', self::preset( str_repeat( 'é', 81 ) ) ),
			array( 'needs a name', 'text' ),
			array( 'needs a list', self::preset( 'A', array() ) ),
			array( 'needs a list', self::preset( 'A', array( 5 ) ) ),
			array( 'needs a list', self::preset( 'A', self::FADE[0] ) ),
			array( 'needs a list', self::preset( 'A', array_fill( 0, 9, self::FADE[0] ) ) ),
			array( 'larger than', self::preset( 'A', array( array( 'future' => str_repeat( 'x', 70000 ) ) ) ) ),
		);
		foreach ( $bad as list( $cause, $preset ) ) {
			$response = self::save( self::preset( 'Good' ), $preset );
			$this->assertSame( 400, $response->get_status() );
			$this->assertStringContainsString( $cause, $response->get_data()['message'] );
		}
		$this->assertSame( 400, self::save( ...array_fill( 0, MAX_PRESETS + 1, self::preset( 'Many' ) ) )->get_status() );
		$this->assertFalse( get_option( PRESETS_OPTION ) );
	}

	public function test_names_stay_as_typed_and_lists_as_a_block_stores_them(): void {
		$name = '<b>R&D</b> "x" \\ [y] 🙂';
		$list = self::save( self::preset( $name, json_decode( '[{"characters":"<&amp;","future":1},{}]', true ) ) )->get_data()['presets'];
		$this->assertSame( $name, $list[0]['name'] );
		$this->assertSame( '[{"characters":"&lt;&amp;","future":1},{}]', wp_json_encode( $list[0]['animations'] ) );
	}

	public function test_routes_refuse_those_who_lack_the_capability(): void {
		self::save( self::preset( 'Mine', self::FADE, 'mine' ) );
		$before = get_option( PRESETS_OPTION );
		$body   = array(
			'name'    => 'Theirs',
			'enabled' => false,
			'presets' => array( self::preset( 'Theirs' ) ),
		);

		foreach ( array( '', 'subscriber', 'contributor', 'author', 'editor' ) as $role ) {
			wp_set_current_user( $role ? wp_create_user( "rest-$role", 'password' ) : 0 );
			wp_get_current_user()->set_role( $role );
			$refused = $role ? 403 : 401;

			$this->assertSame( in_array( $role, array( '', 'subscriber' ), true ) ? $refused : 200, self::request( 'GET', '/presets' )->get_status(), $role );
			foreach ( array( 'POST /presets', 'PATCH /presets/mine', 'DELETE /presets/mine', 'POST /settings' ) as $call ) {
				list( $method, $route ) = explode( ' ', $call );
				$this->assertSame( $refused, self::request( $method, $route, $body )->get_status(), "$role $call" );
			}
			$this->assertFalse( editor_data()['canManagePresets'] );
		}
		$this->assertSame( $before, get_option( PRESETS_OPTION ) );
		$this->assertFalse( get_option( SETTINGS_OPTION ) );
	}
}
