<?php
/**
 * A test that starts from a site with no settings, presets or enqueued assets.
 *
 * @package Letterplay
 */

namespace Letterplay;

abstract class SiteTestCase extends \PHPUnit\Framework\TestCase {
	private array $undo = array();

	protected function setUp(): void {
		wp_set_current_user( 1 );
		$this->forget();
	}

	protected function tearDown(): void {
		array_map( 'call_user_func', $this->undo );
		$this->forget();
	}

	private function forget(): void {
		delete_option( SETTINGS_OPTION );
		delete_option( PRESETS_OPTION );
		delete_option( STYLES_OPTION );
		delete_option( POINTER_OPTION );
		Memo::clear();
		remove_action( 'wp_footer', 'Letterplay\print_floating_pause_button', 15 );
		remove_all_filters( 'letterplay_floating_pause_button' );
		$GLOBALS['wp_scripts'] = null;
		$GLOBALS['wp_styles']  = null;
	}

	protected function after( callable $undo ): void {
		$this->undo[] = $undo;
	}

	protected function filter( string $hook, callable $callback ): void {
		add_filter( $hook, $callback );
		$this->after( fn() => remove_filter( $hook, $callback ) );
	}

	protected function post( string $content, string $type = 'post' ): int {
		$id = wp_insert_post(
			array(
				'post_type'    => $type,
				'post_status'  => 'publish',
				'post_title'   => 'Title',
				'post_content' => wp_slash( $content ),
			)
		);
		$this->after( fn() => wp_delete_post( $id, true ) );
		return $id;
	}

	protected static function block( string $name, string $stored, string $html = '<p>Text</p>', string $attributes = '' ): string {
		$opener = "wp:$name {{$attributes}\"metadata\":{\"letterplay\":$stored}}";
		return '' === $html ? "<!-- $opener /-->" : "<!-- $opener -->$html<!-- /wp:$name -->";
	}

	protected static function paragraph( string $options ): string {
		return self::block( 'paragraph', "{\"animations\":[$options]}" );
	}

	protected static function render( string $markup ): string {
		return apply_filters( 'the_content', $markup );
	}

	/** What each animated element of some rendered HTML carries, with its `tag` and whether it `waits`. */
	protected static function marked( string $html ): array {
		$found = array();
		$tags  = new \WP_HTML_Tag_Processor( $html );
		while ( $tags->next_tag() ) {
			$json = $tags->get_attribute( 'data-letterplay' );
			if ( null !== $json ) {
				$found[] = json_decode( $json, true, 512, JSON_THROW_ON_ERROR ) + array(
					'tag'   => $tags->get_tag(),
					'waits' => $tags->has_class( 'letterplay-wait' ),
				);
			}
		}
		return $found;
	}

	protected static function layers( string $markup ): array {
		return array_merge( ...array_column( self::marked( self::render( $markup ) ), 'layers' ) );
	}

	/** Each animated element as `TAG effect effect`. */
	protected static function outline( string $markup ): array {
		return array_map(
			fn( $element ) => implode( ' ', array( $element['tag'], ...array_column( $element['layers'], 'effect' ) ) ),
			self::marked( self::render( $markup ) )
		);
	}

	protected static function assets(): array {
		$ours = preg_grep( '/^letterplay-/', array_merge( wp_scripts()->queue, wp_styles()->queue ) );
		sort( $ours );
		return str_replace( 'letterplay-', '', $ours );
	}

	protected static function request( string $method, string $route, ?array $body = null ): \WP_REST_Response {
		$request = new \WP_REST_Request( $method, "/letterplay/v1$route" );
		if ( null !== $body ) {
			$request->set_header( 'Content-Type', 'application/json' );
			$request->set_body( wp_json_encode( $body ) );
		}
		return rest_do_request( $request );
	}
}
