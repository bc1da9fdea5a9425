<?php
/**
 * What is printed for one animated element.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * An element's layers, with the markup and the assets that they call for.
 */
final class Rendered {
	private const GATE_CLASS = 'letterplay-wait';

	/**
	 * Hides an entrance until the script takes over, and undoes itself if none does.
	 * At an opacity of 0 the browser would not record the largest paint.
	 */
	private const GATE_CSS = '@media screen and (scripting) and (prefers-reduced-motion:no-preference){:where(.letterplay-wait){animation:letterplay-wait 1.4s}}@keyframes letterplay-wait{0%,to{opacity:.01}}';

	/**
	 * Whether a layer cuts text into pieces.
	 *
	 * @var bool
	 */
	public bool $splits;

	/**
	 * Whether those pieces are letters.
	 *
	 * @var bool
	 */
	public bool $splits_letters;

	/**
	 * What other blocks call the element.
	 *
	 * @var string|null
	 */
	private ?string $id;

	/**
	 * Resolved layers.
	 *
	 * @var list<array<string, mixed>>
	 */
	private array $layers;

	/**
	 * The value of the data attribute.
	 *
	 * @var string
	 */
	private string $json;

	/**
	 * The scripts to load.
	 *
	 * @var string[]
	 */
	private array $scripts = array( 'core' );

	/**
	 * Whether the element is hidden until it plays.
	 *
	 * @var bool
	 */
	private bool $waits = false;

	/**
	 * Whether it moves for ever unless the visitor stops it.
	 *
	 * @var bool
	 */
	private bool $endless = false;

	/**
	 * The queues of scripts and styles as they were once its assets had joined them.
	 *
	 * @var array<string[]>
	 */
	private array $queues = array();

	/**
	 * Opening tags as they were once marked, by how they were before.
	 *
	 * @var array<string, string>
	 */
	private array $openings = array();

	/**
	 * Works out everything that does not depend on the element.
	 *
	 * @param string|null                $id     What other blocks call the element.
	 * @param list<array<string, mixed>> $layers Resolved layers.
	 */
	public function __construct( ?string $id, array $layers ) {
		$this->id     = $id;
		$this->layers = $layers;

		foreach ( $layers as $layer ) {
			$traits         = trigger_traits( $layer['trigger'] );
			$is_held        = 'while-held' === $traits['plays'];
			$starts_at_rest = $is_held || ( 'on-request' === $traits['plays'] && ! isset( $layer['source'] ) );

			$this->waits   = $this->waits || ( 'entrance' === $layer['form'] && ! $starts_at_rest );
			$this->endless = $this->endless || ( -1 === ( $layer['repeat'] ?? 0 ) && $traits['repeats'] && ! $is_held );
			array_push( $this->scripts, ...scripts_for_layer( $layer ) );
		}
		$this->splits = in_array( 'split', $this->scripts, true );

		$spills     = in_array( 'clip', $this->scripts, true ) ? array( 'spills' => true ) : array();
		$this->json = attribute_json( ( null === $id ? compact( 'layers' ) : compact( 'id', 'layers' ) ) + $spills );

		$this->splits_letters = in_array( 'chars', array_column( $layers, 'unit' ), true );

		Memo::current()->printed[ $this->json ] = $this;
	}

	/**
	 * Marks a block's outer element.
	 *
	 * @param string $html The block's HTML.
	 */
	public function mark_first( string $html ): string {
		// Blocks that share their settings mostly open alike too, so each opening is parsed once.
		$opening = substr( $html, 0, (int) strpos( $html, '>' ) + 1 );

		$this->openings[ $opening ] ??= $this->mark_first_tag( $opening );
		if ( $this->openings[ $opening ] === $opening ) {
			// It was a style, a comment or half a tag.
			return $this->mark_first_tag( $html );
		}
		$this->enqueue();
		return $this->openings[ $opening ] . substr( $html, strlen( $opening ) );
	}

	/**
	 * Marks the first element that can be seen.
	 *
	 * @param string $html Some HTML.
	 */
	private function mark_first_tag( string $html ): string {
		$tags = new \WP_HTML_Tag_Processor( $html );
		if ( next_visible_tag( $tags ) ) {
			$this->mark( $tags );
		}
		return $tags->get_updated_html();
	}

	/**
	 * Marks each outer element of a block that may have several. Adding a wrapper would break the theme's layout.
	 *
	 * @param string $html The block's HTML.
	 */
	public function mark_roots( string $html ): string {
		$tags = \WP_HTML_Processor::create_fragment( $html );
		if ( ! $tags ) {
			return $this->mark_first( $html );
		}
		$rendered = $this;
		while ( next_visible_tag( $tags ) ) {
			// The first two are HTML and BODY.
			if ( 3 === $tags->get_current_depth() ) {
				$rendered->mark( $tags );
				$rendered = null === $rendered->id ? $rendered : new self( null, $this->layers );
			}
		}
		// The parser gives up on some misnested markup, and drops what cannot stand in a body, such as a table row.
		$marked = $tags->get_updated_html();
		return $marked === $html ? $this->mark_first( $html ) : $marked;
	}

	/**
	 * Marks the current tag, after the layers of an inner block that shares it.
	 *
	 * @param \WP_HTML_Tag_Processor $tags The HTML, at that tag.
	 */
	private function mark( \WP_HTML_Tag_Processor $tags ): void {
		$inner = Memo::current()->printed[ (string) $tags->get_attribute( 'data-letterplay' ) ] ?? null;
		$both  = $inner instanceof self ? new self( $inner->id ?? $this->id, array_merge( $inner->layers, $this->layers ) ) : $this;

		if ( $tags->set_attribute( 'data-letterplay', $both->json ) ) {
			if ( $both->waits ) {
				$tags->add_class( self::GATE_CLASS );
			}
			$this->enqueue();
		}
	}

	/**
	 * Loads what the layers need.
	 */
	private function enqueue(): void {
		// A flag would not do: WordPress takes back what was enqueued inside a block that turns out empty.
		if ( array( wp_scripts()->queue, wp_styles()->queue ) === $this->queues || ! is_visitor_page() ) {
			return;
		}
		foreach ( $this->scripts as $name ) {
			enqueue_front_script( $name );
		}
		if ( $this->waits ) {
			enqueue_inline_style( 'gate', self::GATE_CSS );
		}
		if ( $this->endless ) {
			offer_pause_button();
		}
		$this->queues = array( wp_scripts()->queue, wp_styles()->queue );
	}
}
