<?php
/**
 * Applies a style's rules to blocks.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Meets the blocks of one post or template in order, outer ones first, and says what each inherits.
 * Rendering, the editor and the commands all ask it, so they cannot disagree.
 */
final class Style_Walk {
	/**
	 * What surrounds a block: nothing that matters.
	 */
	public const FREE = 'free';

	/**
	 * The header, or the row of the first picture, where the browser's largest paint is likely to be.
	 */
	public const OPENING = 'opening';

	/**
	 * A block that moves already.
	 */
	public const MOVING = 'moving';

	/**
	 * A block in which nothing inherits.
	 */
	public const STILL = 'still';

	/**
	 * Whether the first picture lies behind.
	 *
	 * @var bool
	 */
	public bool $has_passed_picture = false;

	/**
	 * The rules that hold here, each with its list in force and its resolved `layers`.
	 *
	 * @var list<array<string, mixed>>
	 */
	private array $rules = array();

	/**
	 * Starts at the top.
	 *
	 * @param list<array<string, mixed>> $rules     Valid rules. The first that matches a block wins.
	 * @param string                     $area      `content` or `template`.
	 * @param string                     $post_type The type of the post on show.
	 */
	public function __construct( array $rules, string $area, string $post_type ) {
		foreach ( $rules as $rule ) {
			if ( rule_holds_in( $rule, $area, $post_type ) ) {
				$animations    = array_values( array_filter( animations_in_force( $rule ), 'is_array' ) );
				$this->rules[] = array(
					'animations' => $animations,
					'layers'     => resolve_layers( $animations ),
				) + $rule;
			}
		}
	}

	/**
	 * Takes the next block.
	 *
	 * @param array<string, mixed> $block  The parsed block.
	 * @param string               $around What surrounds it.
	 * @return array{0: list<array<mixed>>, 1: string} The list that it inherits, and what surrounds its inner blocks.
	 */
	public function visit( array $block, string $around ): array {
		if ( null === $block['blockName'] || is_left_alone( $block ) ) {
			return array( array(), self::STILL );
		}
		$is_opening = self::OPENING === $around || is_site_header( $block ) || $this->reaches_first_picture( $block );

		if ( self::STILL === $around || false === ( $block['attrs']['metadata']['letterplay']['inherit'] ?? true ) ) {
			return array( array(), self::STILL );
		}
		$inside = self::FREE === $around && $is_opening ? self::OPENING : $around;
		if ( has_own_animation( $block ) ) {
			$has_inside = $block['innerBlocks'] || in_array( $block['blockName'], OPAQUE_BLOCKS, true );
			return array( array(), $has_inside && has_own_layer( $block, __NAMESPACE__ . '\moves_content' ) ? self::MOVING : $inside );
		}

		$rule = $this->rule_for( $block );
		if ( ! $rule ) {
			return array( array(), $inside );
		}
		$layers = $rule['layers'];
		if ( ! $this->may_start( $block, $layers, $inside ) ) {
			$layers = array_filter( $layers, __NAMESPACE__ . '\answers_visitor' );
		}
		return array(
			array_values( array_intersect_key( $rule['animations'], $layers ) ),
			array_filter( $layers, __NAMESPACE__ . '\moves_content' ) ? self::MOVING : $inside,
		);
	}

	/**
	 * Takes a tree of blocks.
	 *
	 * @param array<array<string, mixed>> $blocks Parsed blocks.
	 * @param string                      $around What surrounds them.
	 * @return list<list<array<mixed>>> What each inherits, in the order of `flatten_blocks()`.
	 */
	public function plan( array $blocks, string $around = self::FREE ): array {
		$plan = array();
		foreach ( $blocks as $block ) {
			if ( null !== $block['blockName'] ) {
				list( $animations, $inside ) = $this->visit( $block, $around );
				array_push( $plan, $animations, ...$this->plan( $block['innerBlocks'], $inside ) );
			}
		}
		return $plan;
	}

	/**
	 * Whether a block is the first picture, or the row that holds it. From then on that picture lies behind.
	 *
	 * @param array<string, mixed> $block The parsed block.
	 */
	private function reaches_first_picture( array $block ): bool {
		if ( $this->has_passed_picture ) {
			return false;
		}
		$this->has_passed_picture = is_side_by_side( $block ) ? holds_block( $block, __NAMESPACE__ . '\has_picture' ) : has_picture( $block );
		return $this->has_passed_picture;
	}

	/**
	 * The first rule that matches a block.
	 *
	 * @param array<string, mixed> $block The parsed block.
	 * @return array<string, mixed>|null
	 */
	private function rule_for( array $block ): ?array {
		$names = array( 'any', $block['blockName'], kind_of( $block ) );
		foreach ( $this->rules as $rule ) {
			if ( in_array( $rule['target'], $names, true ) && meets_conditions( $rule, $block ) ) {
				return $rule;
			}
		}
		return null;
	}

	/**
	 * Whether layers may start on a block without the visitor's doing.
	 *
	 * @param array<string, mixed>       $block  The parsed block.
	 * @param list<array<string, mixed>> $layers Resolved layers.
	 * @param string                     $place  What surrounds it, or the opening if it starts that.
	 */
	private function may_start( array $block, array $layers, string $place ): bool {
		if ( self::MOVING === $place ) {
			return false;
		}
		if ( ( self::OPENING === $place || ! $this->has_passed_picture ) && holds_block( $block, __NAMESPACE__ . '\has_picture' ) ) {
			return false;
		}
		if ( ! array_filter( $layers, __NAMESPACE__ . '\moves_content' ) ) {
			return true;
		}
		// A row of figures is better counted than slid in.
		$is_counted = fn( array $inner ): bool => $inner !== $block && 'numbers' === kind_of( $inner ) && ! empty( $this->rule_for( $inner )['layers'] );
		return may_enter( $block ) && ! holds_block( $block, $is_counted );
	}
}
