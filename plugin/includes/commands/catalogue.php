<?php
/**
 * Names and describes the operations, and guards them. Abilities and WP-CLI both come through here.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * The operations by name. `without_post` says who may run one on the whole site; on a post, whoever may edit it.
 *
 * @return array<lowercase-string, array{label: string, description: string, input: array<string, mixed>, required: list<string>, readonly: bool, without_post: callable, run: callable}>
 */
function operations(): array {
	$integer = fn( int $minimum, string $description ): array => array( 'type' => 'integer' ) + compact( 'minimum', 'description' );
	$post    = array( 'post' => $integer( 1, __( 'The id of a post, page, template or pattern.', 'letterplay' ) ) );
	$block   = $post + array( 'block' => $integer( 0, __( 'The number of a block, as the list of the post’s animations gives it.', 'letterplay' ) ) );

	return array(
		'list-effects'     => array(
			'label'        => __( 'List effects', 'letterplay' ),
			'description'  => __( 'Lists the effects that a block can play, and the motion styles.', 'letterplay' ),
			'input'        => array(),
			'required'     => array(),
			'readonly'     => true,
			'without_post' => __NAMESPACE__ . '\can_use_presets',
			'run'          => __NAMESPACE__ . '\list_effects',
		),
		'list-animations'  => array(
			'label'        => __( 'List animations', 'letterplay' ),
			'description'  => __( 'Lists every block of a post with its animations or, without a post, the animated blocks of the whole site.', 'letterplay' ),
			'input'        => $post + array( 'page' => $integer( 1, __( 'Which hundred posts of the site to list.', 'letterplay' ) ) ),
			'required'     => array(),
			'readonly'     => true,
			'without_post' => __NAMESPACE__ . '\can_use_presets',
			'run'          => __NAMESPACE__ . '\list_animations',
		),
		'set-animation'    => array(
			'label'        => __( 'Set an animation', 'letterplay' ),
			'description'  => __( 'Replaces the animations of one block.', 'letterplay' ),
			'input'        => $block + array(
				'animations' => animations_schema() + array(
					'minItems'    => 1,
					'description' => __( 'Its layers, as a list of options.', 'letterplay' ),
				),
			),
			'required'     => array( 'post', 'block', 'animations' ),
			'readonly'     => false,
			'without_post' => '__return_false',
			'run'          => __NAMESPACE__ . '\set_animation',
		),
		'remove-animation' => array(
			'label'        => __( 'Remove an animation', 'letterplay' ),
			'description'  => __( 'Takes away the animations of one block.', 'letterplay' ),
			'input'        => $block,
			'required'     => array( 'post', 'block' ),
			'readonly'     => false,
			'without_post' => '__return_false',
			'run'          => __NAMESPACE__ . '\remove_animation',
		),
		'apply-style'      => array(
			'label'        => __( 'Apply a motion style', 'letterplay' ),
			'description'  => __( 'Sets the motion style of the site or, with a post, writes a style’s choices into those of its blocks that have no animation.', 'letterplay' ),
			'input'        => array( 'style' => json_schema( array( 'type' => 'slug' ) ) + array( 'description' => __( 'The id of a motion style, or none.', 'letterplay' ) ) ) + $post,
			'required'     => array( 'style' ),
			'readonly'     => false,
			'without_post' => __NAMESPACE__ . '\can_manage',
			'run'          => __NAMESPACE__ . '\apply_style',
		),
	);
}

/**
 * The schema of an operation's input.
 *
 * @param string $name The operation.
 * @return array<string, mixed>
 */
function operation_schema( string $name ): array {
	$operation = operations()[ $name ];
	return array(
		'type'                 => 'object',
		'default'              => array(),
		'additionalProperties' => false,
	) + array_filter(
		array(
			'properties' => $operation['input'],
			'required'   => $operation['required'],
		)
	);
}

/**
 * Whether the user may run an operation.
 *
 * @param string $name  The operation.
 * @param mixed  $input Its input, which fits its schema.
 */
function may_run_operation( string $name, $input ): bool {
	$post = ( (array) $input )['post'] ?? null;
	return null === $post ? operations()[ $name ]['without_post']() : current_user_can( 'edit_post', (int) $post );
}

/**
 * Checks the input and the user, and runs an operation.
 *
 * @param string $name  The operation.
 * @param mixed  $input Anything.
 * @return array<string, mixed>|\WP_Error
 */
function run_operation( string $name, $input ) {
	$schema = operation_schema( $name );
	$valid  = rest_validate_value_from_schema( $input, $schema, 'input' );
	$input  = is_wp_error( $valid ) ? $valid : rest_sanitize_value_from_schema( $input, $schema, 'input' );
	if ( is_wp_error( $input ) ) {
		return $input;
	}
	if ( ! may_run_operation( $name, $input ) ) {
		return new \WP_Error( 'letterplay_forbidden', __( 'You are not allowed to do that, or there is no such post.', 'letterplay' ), array( 'status' => rest_authorization_required_code() ) );
	}
	return operations()[ $name ]['run']( $input );
}
