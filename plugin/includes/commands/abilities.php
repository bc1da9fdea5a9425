<?php
/**
 * Offers the operations through the Abilities API. Its hooks fire from WordPress 6.9.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Registers their category.
 */
function register_ability_category(): void {
	wp_register_ability_category(
		'letterplay',
		array(
			'label'       => __( 'Animation', 'letterplay' ),
			'description' => __( 'Reads and changes how blocks move.', 'letterplay' ),
		)
	);
}
add_action( 'wp_abilities_api_categories_init', __NAMESPACE__ . '\register_ability_category' );

/**
 * Registers one ability for each operation.
 */
function register_abilities(): void {
	foreach ( operations() as $name => $operation ) {
		wp_register_ability(
			"letterplay/$name",
			array(
				'label'               => $operation['label'],
				'description'         => $operation['description'],
				'category'            => 'letterplay',
				'input_schema'        => operation_schema( $name ),
				'output_schema'       => array( 'type' => 'object' ),
				'execute_callback'    => fn( $input ) => run_operation( $name, $input ),
				'permission_callback' => fn( $input ) => may_run_operation( $name, $input ),
				'meta'                => array(
					'show_in_rest' => true,
					'annotations'  => array(
						'readonly'   => $operation['readonly'],
						'idempotent' => true,
					),
				),
			)
		);
	}
}
add_action( 'wp_abilities_api_init', __NAMESPACE__ . '\register_abilities' );
