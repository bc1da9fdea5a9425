<?php
/**
 * Writes a block as the editor saves it, so that a pattern's HTML and attributes cannot disagree.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

/**
 * One block of a pattern.
 */
final class Block {
	/**
	 * The block's name.
	 *
	 * @var string
	 */
	private string $name;

	/**
	 * Its outer element.
	 *
	 * @var string
	 */
	private string $tag;

	/**
	 * The classes that its attributes do not account for.
	 *
	 * @var string
	 */
	private string $classes;

	/**
	 * HTML and inner blocks.
	 *
	 * @var array<string|Block>
	 */
	private array $content;

	/**
	 * Its attributes.
	 *
	 * @var array<string, mixed>
	 */
	private array $attributes = array();

	/**
	 * The styles that its content carries, in place of its outer element.
	 *
	 * @var array<string, mixed>
	 */
	private array $inner_styles = array();

	/**
	 * Starts a block.
	 *
	 * @param string              $name    The block's name.
	 * @param string              $tag     Its outer element.
	 * @param string              $classes The classes that its attributes do not account for.
	 * @param array<string|Block> $content Escaped HTML and inner blocks.
	 */
	public function __construct( string $name, string $tag, string $classes, array $content ) {
		$this->name    = $name;
		$this->tag     = $tag;
		$this->classes = $classes;
		$this->content = $content;
	}

	/**
	 * Sets an attribute, or something inside one.
	 *
	 * @param string $path  Keys with dots between them.
	 * @param mixed  $value The value.
	 */
	public function set( string $path, $value ): self {
		_wp_array_set( $this->attributes, explode( '.', $path ), $value );
		return $this;
	}

	/**
	 * Notes a style that the block's content already carries, as an Image's corners are on its `img`.
	 *
	 * @param string $path  Keys under `style`, with dots between them.
	 * @param string $value The value.
	 */
	public function set_inner_style( string $path, string $value ): self {
		_wp_array_set( $this->inner_styles, explode( '.', "style.$path" ), $value );
		return $this;
	}

	/**
	 * Adds a layer of animation.
	 *
	 * @param string $effect  The effect.
	 * @param string $options Other options, as a query string.
	 */
	public function animate( string $effect, string $options = '' ): self {
		wp_parse_str( $options, $layer );
		$layer = array_map( fn( $value ) => is_numeric( $value ) ? $value + 0 : $value, $layer );
		$path  = isset( \Letterplay\ATTRIBUTE_BLOCKS[ $this->name ] ) ? 'animations' : 'metadata.letterplay.animations';
		return $this->set( $path, array_merge( _wp_array_get( $this->attributes, explode( '.', $path ), array() ), array( compact( 'effect' ) + $layer ) ) );
	}

	/**
	 * Sets the size of its text. The face and the weight stay the theme's.
	 *
	 * @param string $size        A CSS size.
	 * @param string $line_height A line height.
	 * @param string $spacing     Letter spacing.
	 */
	public function size( string $size, string $line_height, string $spacing = '' ): self {
		$this->set( 'style.typography.fontSize', $size )->set( 'style.typography.lineHeight', $line_height );
		return $spacing ? $this->set( 'style.typography.letterSpacing', $spacing ) : $this;
	}

	/**
	 * Centres its text, by the attribute that this version of WordPress uses.
	 */
	public function center(): self {
		$this->classes .= ' has-text-align-center';
		if ( block_has_support( \WP_Block_Type_Registry::get_instance()->get_registered( $this->name ), array( 'typography', 'textAlign' ) ) ) {
			return $this->set( 'style.typography.textAlign', 'center' );
		}
		return $this->set( 'core/paragraph' === $this->name ? 'align' : 'textAlign', 'center' );
	}

	/**
	 * Sets a Column's blocks midway down its row.
	 */
	public function middle(): self {
		$this->classes .= ' is-vertically-aligned-center';
		return $this->set( 'verticalAlignment', 'center' );
	}

	/**
	 * Sets the margin above and below.
	 *
	 * @param string $top    A CSS length.
	 * @param string $bottom A CSS length.
	 */
	public function margin( string $top, string $bottom = '0' ): self {
		return $this->set( 'style.spacing.margin', compact( 'top', 'bottom' ) );
	}

	/**
	 * Sets the padding.
	 *
	 * @param string $block  Above and below.
	 * @param string $inline At the sides.
	 */
	public function padding( string $block, string $inline = '' ): self {
		return $this->set( 'style.spacing.padding', array_filter( array_combine( array( 'top', 'right', 'bottom', 'left' ), array( $block, $inline, $block, $inline ) ) ) );
	}

	/**
	 * Sets the gaps between its columns. WordPress ignores one that has a function in it.
	 *
	 * @param string $top  When they are stacked.
	 * @param string $left When they are side by side.
	 */
	public function gaps( string $top, string $left ): self {
		return $this->set( 'style.spacing.blockGap', compact( 'top', 'left' ) );
	}

	/**
	 * Draws a thin line above it.
	 */
	public function rule(): self {
		return $this->set( 'style.border.top.color', HAIRLINE )->set( 'style.border.top.style', 'solid' )->set( 'style.border.top.width', '1px' );
	}

	/**
	 * Sets a colour.
	 *
	 * @param string $part  `text` or `background`.
	 * @param string $color A slug of the palette, or a hex colour.
	 */
	public function color( string $part, string $color ): self {
		if ( '#' === $color[0] ) {
			return $this->set( "style.color.$part", $color );
		}
		$this->classes .= 'text' === $part ? " has-$color-color has-text-color" : " has-$color-background-color has-background";
		return $this->set( "{$part}Color", $color );
	}

	/**
	 * Gives it a background, and its text and headings a colour that reads on that.
	 *
	 * @param string $background A slug of the palette, or a hex colour.
	 * @param string $text       The same.
	 */
	public function paint( string $background, string $text ): self {
		return $this->color( 'background', $background )->color( 'text', $text )
			->set( 'style.elements.heading.color.text', '#' === $text[0] ? $text : "var:preset|color|$text" );
	}

	/**
	 * Prints the block.
	 */
	public function print(): void {
		echo $this; // phpcs:ignore WordPress.Security.EscapeOutput.OutputNotEscaped -- Its parts are escaped.
	}

	/**
	 * The block's markup.
	 */
	public function __toString(): string {
		$set     = $this->attributes;
		$styles  = wp_style_engine_get_styles( $set['style'] ?? array() ) + array_fill_keys( array( 'css', 'classnames' ), '' );
		$classes = array( $this->classes, $styles['classnames'], $set['className'] ?? '', isset( $set['align'] ) && 'core/paragraph' !== $this->name ? "align{$set['align']}" : '' );
		$html    = array(
			'id'    => $set['anchor'] ?? '',
			'class' => trim( implode( ' ', array_filter( $classes ) ) ),
			'style' => rtrim( $styles['css'], ';' ),
		);
		unset( $set['anchor'] );

		$opener = $this->tag;
		foreach ( array_filter( $html ) as $name => $value ) {
			$opener .= sprintf( ' %s="%s"', $name, esc_attr( $value ) );
		}
		$inner = $this->tag ? "\n<$opener>" . implode( '', $this->content ) . "</$this->tag>\n" : '';
		return get_comment_delimited_block_content( $this->name, array_merge_recursive( $set, $this->inner_styles ), $inner );
	}
}
