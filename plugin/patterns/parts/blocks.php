<?php
/**
 * The blocks and sizes that patterns are made of. All text is given already escaped.
 *
 * @package Letterplay
 */

namespace Letterplay\Patterns;

defined( 'ABSPATH' ) || exit;

require_once __DIR__ . '/class-block.php';
require_once __DIR__ . '/colors.php';
require_once __DIR__ . '/pictures.php';

// Themes share no scale of spacing presets, so these are fluid lengths.
const INSET   = 'clamp(1.5rem, 2.6vw, 2.25rem)';
const SPACE   = 'clamp(2rem, 4.5vw, 3.5rem)';
const SECTION = 'clamp(3.5rem, 8vw, 7rem)';
const GUTTER  = 'clamp(1.25rem, 4vw, 3.125rem)';
const RADIUS  = '1.5rem';

/**
 * A Group.
 *
 * @param Block ...$blocks Its inner blocks.
 */
function group( Block ...$blocks ): Block {
	return new Block( 'core/group', 'div', 'wp-block-group', $blocks );
}

/**
 * A full-width band whose blocks are as wide as the theme's wide blocks.
 *
 * @param string $name      What List View calls it.
 * @param Block  ...$blocks Its inner blocks.
 */
function section( string $name, Block ...$blocks ): Block {
	return group( group( ...$blocks )->set( 'align', 'wide' ) )
		->set( 'metadata.name', $name )->set( 'align', 'full' )->set( 'layout.type', 'constrained' )
		->margin( '0' )->padding( SECTION, GUTTER );
}

/**
 * A Group that keeps its blocks to a measure.
 *
 * @param string $width     A CSS length.
 * @param Block  ...$blocks Its inner blocks.
 */
function measure( string $width, Block ...$blocks ): Block {
	return group( ...$blocks )->set( 'layout.type', 'constrained' )->set( 'layout.contentSize', $width );
}

/**
 * A Group that fits as many columns as it can.
 *
 * @param string $width     The least width of a column.
 * @param Block  ...$blocks Its inner blocks.
 */
function grid( string $width, Block ...$blocks ): Block {
	return group( ...$blocks )->set( 'layout.type', 'grid' )->set( 'layout.minimumColumnWidth', $width )->set( 'style.spacing.blockGap', '1.25rem' );
}

/**
 * A Group that sets its blocks at the two ends of a row.
 *
 * @param Block ...$blocks Its inner blocks.
 */
function spread( Block ...$blocks ): Block {
	return group( ...$blocks )->set( 'layout.type', 'flex' )->set( 'layout.justifyContent', 'space-between' )->set( 'style.spacing.blockGap', '1.25rem' );
}

/**
 * A Scroll Reveal.
 *
 * @param Block ...$blocks Its inner blocks.
 */
function reveal( Block ...$blocks ): Block {
	return new Block( 'letterplay/scroll-reveal', 'div', 'wp-block-letterplay-scroll-reveal is-layout-flow', $blocks );
}

/**
 * A Paragraph.
 *
 * @param string $html Its text.
 */
function paragraph( string $html ): Block {
	return ( new Block( 'core/paragraph', 'p', '', array( $html ) ) )->margin( '0' );
}

/**
 * The larger paragraph under a headline.
 *
 * @param string $html Its text.
 */
function lead( string $html ): Block {
	return paragraph( $html )->size( 'clamp(1.1rem, 1.7vw, 1.375rem)', '1.45' );
}

/**
 * The small line over a headline.
 *
 * @param string $html Its text.
 */
function eyebrow( string $html ): Block {
	return paragraph( $html )->size( '0.8125rem', '1.4', '0.12em' )->set( 'style.typography.textTransform', 'uppercase' )->set( 'style.typography.fontWeight', '600' );
}

/**
 * A block of text that has a level.
 *
 * @param string $name  The block's name.
 * @param int    $level A heading level, or 0 for a paragraph.
 * @param string $html  Its text.
 */
function text_block( string $name, int $level, string $html ): Block {
	$classes = array( wp_get_block_default_classname( $name ), $level ? 'wp-block-heading' : '' );
	$block   = ( new Block( $name, $level ? "h$level" : 'p', implode( ' ', array_unique( array_filter( $classes ) ) ), array( $html ) ) )->margin( '0' );
	return 2 === $level ? $block : $block->set( 'level', $level );
}

/**
 * The Heading of a card or a row.
 *
 * @param string $html Its text.
 */
function subheading( string $html ): Block {
	return text_block( 'core/heading', 3, $html )->size( 'clamp(1.4rem, 2.2vw, 1.875rem)', '1.15' );
}

/**
 * A Split Text.
 *
 * @param int    $level A heading level, or 0 for a paragraph.
 * @param string $html  Its text.
 */
function split_text( int $level, string $html ): Block {
	return text_block( 'letterplay/split-text', $level, $html );
}

/**
 * The Split Text that heads a section.
 *
 * @param string $html Its text.
 */
function title( string $html ): Block {
	return split_text( 2, $html )->size( 'clamp(2.125rem, 5vw, 4rem)', '1.05', '-0.025em' );
}

/**
 * A Letter Morph.
 *
 * @param int      $level   A heading level.
 * @param string[] $phrases Its phrases.
 * @param string   $before  The fixed text before them.
 */
function morph( int $level, array $phrases, string $before = '' ): Block {
	$html = implode( ' / ', array_map( fn( string $phrase ) => "<span class=\"letterplay-morph__phrase\">$phrase</span>", $phrases ) );
	return text_block( 'letterplay/letter-morph', $level, ( $before ? "<span class=\"letterplay-morph__before\">$before</span> " : '' ) . $html );
}

/**
 * A Button.
 *
 * @param string $html Its text.
 * @param string $url  Where it leads.
 */
function button( string $html, string $url ): Block {
	$link = sprintf( '<a class="wp-block-button__link wp-element-button" href="%s">%s</a>', esc_url( $url ), $html );
	return new Block( 'core/button', 'div', 'wp-block-button', array( $link ) );
}

/**
 * A Button that stands out on a dark picture, whatever the theme's colours.
 *
 * @param string $html Its text.
 * @param string $url  Where it leads.
 */
function light_button( string $html, string $url ): Block {
	$link = sprintf( '<a class="wp-block-button__link has-text-color has-background wp-element-button" href="%s" style="color:#14282b;background-color:#ffffff">%s</a>', esc_url( $url ), $html );
	return ( new Block( 'core/button', 'div', 'wp-block-button', array( $link ) ) )->set_inner_style( 'color.text', '#14282b' )->set_inner_style( 'color.background', '#ffffff' );
}

/**
 * A centred row of Buttons.
 *
 * @param Block ...$buttons Its buttons.
 */
function buttons( Block ...$buttons ): Block {
	return ( new Block( 'core/buttons', 'div', 'wp-block-buttons', $buttons ) )->set( 'layout.type', 'flex' )->set( 'layout.justifyContent', 'center' )->margin( INSET );
}

/**
 * Columns.
 *
 * @param Block ...$columns Its columns.
 */
function columns( Block ...$columns ): Block {
	return ( new Block( 'core/columns', 'div', 'wp-block-columns', $columns ) )->margin( '0' );
}

/**
 * A Column.
 *
 * @param Block ...$blocks Its inner blocks.
 */
function column( Block ...$blocks ): Block {
	return new Block( 'core/column', 'div', 'wp-block-column', $blocks );
}

/**
 * Marks the words between `<mark>` tags for an effect to draw on.
 *
 * @param string $text A translation, not escaped.
 */
function marked( string $text ): string {
	return str_replace( array( '<mark>', '</mark>' ), array( '<span class="letterplay-mark">', '</span>' ), wp_kses( $text, array( 'mark' => array() ) ) );
}
