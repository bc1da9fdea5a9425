<?php
/**
 * The block patterns.
 *
 * @package Letterplay
 */

namespace Letterplay;

require_once __DIR__ . '/SiteTestCase.php';

class PatternsTest extends SiteTestCase {
	private static function patterns(): array {
		$patterns = array_column( \WP_Block_Patterns_Registry::get_instance()->get_all_registered(), 'content', 'name' );
		return array_filter( $patterns, fn( $name ) => 0 === strpos( $name, 'letterplay/' ), ARRAY_FILTER_USE_KEY );
	}

	private static function lists( array $blocks ): \Generator {
		foreach ( $blocks as $block ) {
			yield $block['attrs']['animations'] ?? $block['attrs']['metadata']['letterplay']['animations'] ?? array();
			yield from self::lists( $block['innerBlocks'] );
		}
	}

	public function test_each_uses_real_effects_and_options_and_survives_kses(): void {
		$this->assertCount( count( glob( PLUGIN_DIR . '/patterns/*.php' ) ), self::patterns() );
		foreach ( self::patterns() as $name => $markup ) {
			$this->assertNotEmpty( self::layers( $markup ), $name );
			$this->assertSame( parse_blocks( $markup ), parse_blocks( wp_kses_post( $markup ) ), $name );
			foreach ( self::lists( parse_blocks( $markup ) ) as $list ) {
				$this->assertSame( $list, clean_animations( $list ), $name );
				$this->assertSame( array(), array_diff( array_column( $list, 'effect' ), array_keys( data( 'effects' ) ) ), $name );
			}
		}
	}

	public function test_the_showcase_is_made_of_all_the_others(): void {
		foreach ( self::patterns() as $name => $markup ) {
			$this->assertStringContainsString( $markup, self::patterns()['letterplay/showcase'], $name );
		}
	}
}
