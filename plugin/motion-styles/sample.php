<?php
/**
 * A small page on which a style is previewed, with one block of each kind that the styles animate.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

( static function (): void {
	$block   = fn( string $name, string $html, array $attributes = array() ): string => get_comment_delimited_block_content( "core/$name", $attributes, $html );
	$columns = fn( string ...$cells ): string => $block(
		'columns',
		'<div class="wp-block-columns">' . implode( '', array_map( fn( string $cell ) => $block( 'column', "<div class=\"wp-block-column\">$cell</div>" ), $cells ) ) . '</div>'
	);
	$card    = fn( string $text ): string => $block( 'paragraph', '<p class="card">' . esc_html( $text ) . '</p>' );

	$heading = $block( 'heading', '<h2 class="wp-block-heading">' . esc_html__( 'Long walks through quiet hills, all year round', 'letterplay' ) . '</h2>' );
	$figure  = $block( 'paragraph', '<p class="figure">' . esc_html( number_format_i18n( 1250 ) ) . '+</p>' );
	$button  = $block( 'button', '<div class="wp-block-button"><a class="wp-block-button__link wp-element-button">' . esc_html__( 'Point at me', 'letterplay' ) . '</a></div>' );
	$picture = $block( 'image', '<figure class="wp-block-image"><img src="' . esc_url( plugins_url( 'sample.svg', __FILE__ ) ) . '" width="800" height="500" alt=""/></figure>' );

	$content = do_blocks(
		$columns( $heading . $figure . $block( 'buttons', "<div class=\"wp-block-buttons\">$button</div>" ), $picture )
		. $columns( $card( __( 'Day trips', 'letterplay' ) ), $card( __( 'Weekends', 'letterplay' ) ), $card( __( 'Long trails', 'letterplay' ) ) )
	);
	enqueue_inline_style(
		'sample',
		'html{overflow:hidden}#sample{display:grid;align-content:center;gap:36px;box-sizing:border-box;height:100vh;max-width:none;margin:0;padding:0 48px}'
		. '#sample .wp-block-columns{gap:32px;align-items:center;margin:0}#sample h2{margin:0;font-size:40px;line-height:1.15}#sample figure{margin:0}'
		. '#sample .figure{margin:12px 0 20px;font-size:40px;line-height:1.2}'
		. '#sample .card{margin:0;padding:36px 24px;font-size:24px;background:color-mix(in srgb,currentColor 9%,transparent)}'
	);
	?>
<!doctype html>
<html <?php language_attributes(); ?>>
<head>
	<meta charset="<?php bloginfo( 'charset' ); ?>">
	<?php wp_head(); ?>
</head>
<body>
	<main id="sample" class="entry-content"><?php echo $content; // phpcs:ignore WordPress.Security.EscapeOutput.OutputNotEscaped -- Escaped above. ?></main>
	<?php wp_footer(); ?>
</body>
</html>
	<?php
} )();
