<?php
/**
 * Reads and changes the blocks of a stored post. A block is known by its number: its place among them all, from 0, outer ones first.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Lists a tree of blocks by number.
 *
 * @param array<array<string, mixed>> $blocks Parsed blocks.
 * @return list<array<string, mixed>>
 */
function flatten_blocks( array $blocks ): array {
	$flat = array();
	foreach ( $blocks as $block ) {
		if ( null !== $block['blockName'] ) {
			array_push( $flat, $block, ...flatten_blocks( $block['innerBlocks'] ) );
		}
	}
	return $flat;
}

/**
 * Parses a post.
 *
 * @param int $id Its id.
 * @return list<array<string, mixed>>
 */
function blocks_of_post( int $id ): array {
	return whole_blocks( parse_blocks( get_post_field( 'post_content', $id, 'raw' ) ) );
}

/**
 * Finds the comment that opens each block.
 *
 * @param string $content Serialized blocks.
 * @return list<array{name: string, start: int, length: int}>
 */
function block_openers( string $content ): array {
	$parser           = new \WP_Block_Parser();
	$parser->document = $content;
	$parser->offset   = 0;
	$openers          = array();
	while ( true ) {
		list( $type, $name, , $start, $length ) = $parser->next_token();
		if ( 'no-more-tokens' === $type ) {
			return $openers;
		}
		if ( 'block-closer' !== $type ) {
			$openers[] = compact( 'name', 'start', 'length' );
		}
		$parser->offset = $start + $length;
	}
}

/**
 * Gives a block's opening comment with another list. It is decoded as objects, since in arrays `{}` would come back as `[]`.
 *
 * @param string       $opener     The comment.
 * @param string       $name       The block's type.
 * @param array<mixed> $animations The list. An empty one takes the animation away.
 * @return string|null Null if its JSON is broken.
 */
function opener_with( string $opener, string $name, array $animations ): ?string {
	$attributes = json_decode( preg_match( '/\{.*\}/s', $opener, $json ) ? $json[0] : '{}' );
	if ( ! $attributes instanceof \stdClass ) {
		return null;
	}
	$record     = static fn( $value ): array => $value instanceof \stdClass ? (array) $value : array();
	$attributes = $record( $attributes );
	$metadata   = $record( $attributes['metadata'] ?? null );
	$settings   = array_diff_key( $record( $metadata['letterplay'] ?? null ), array_flip( array( 'animations', 'preset' ) ) );

	if ( isset( ATTRIBUTE_BLOCKS[ $name ] ) ) {
		$attributes['animations'] = layers_for_script( $animations );
	} elseif ( $animations ) {
		$settings['animations'] = layers_for_script( $animations );
	}
	$attributes = with_record( $attributes, 'metadata', with_record( $metadata, 'letterplay', $settings ) );

	return sprintf(
		'<!-- wp:%s %s%s',
		strip_core_block_namespace( $name ),
		$attributes ? serialize_block_attributes( $attributes ) . ' ' : '',
		str_ends_with( $opener, '/-->' ) ? '/-->' : '-->'
	);
}

/**
 * Sets a key to a record, or removes the key if the record is empty.
 *
 * @param array<mixed> $outer  What holds it.
 * @param string       $key    The key.
 * @param array<mixed> $record The record.
 * @return array<mixed>
 */
function with_record( array $outer, string $key, array $record ): array {
	$outer[ $key ] = (object) $record;
	return $record ? $outer : array_diff_key( $outer, array( $key => true ) );
}

/**
 * Stores new lists on some blocks of a post, as one revision. Every other byte of it stays as it is.
 *
 * @param int                      $id    The post's id.
 * @param array<int, array<mixed>> $lists Lists by the number of their block.
 */
function write_animations( int $id, array $lists ): ?\WP_Error {
	$content = get_post_field( 'post_content', $id, 'raw' );
	$openers = block_openers( $content );
	$broken  = bad_request( __( 'The post has broken block markup. Mend it in the editor first.', 'letterplay' ) );
	if ( array_column( $openers, 'name' ) !== array_column( flatten_blocks( blocks_of_post( $id ) ), 'blockName' ) ) {
		return $broken;
	}

	// From the end, so that the earlier offsets hold.
	krsort( $lists );
	foreach ( $lists as $number => $animations ) {
		$old = $openers[ $number ] ?? null;
		if ( ! $old ) {
			/* translators: %d: The number of a block in a post. */
			return bad_request( sprintf( __( 'The post has no block %d.', 'letterplay' ), $number ) );
		}
		$new = opener_with( substr( $content, $old['start'], $old['length'] ), $old['name'], $animations );
		if ( null === $new ) {
			return $broken;
		}
		$content = substr_replace( $content, $new, $old['start'], $old['length'] );
	}

	$changes = array(
		'ID'           => $id,
		'post_content' => wp_slash( $content ),
	);
	$saved   = $lists ? wp_update_post( $changes, true ) : $id;
	return is_wp_error( $saved ) ? $saved : null;
}
