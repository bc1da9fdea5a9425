<?php
/**
 * The routes for motion styles.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Registers the routes. Each that changes a style answers with the whole list.
 */
function register_style_routes(): void {
	$style = array(
		'id'    => json_schema( array( 'type' => 'slug' ) ),
		'name'  => array( 'type' => 'string' ),
		'rules' => array(
			'type'     => 'array',
			'maxItems' => MAX_RULES,
			'items'    => array(
				'type'       => 'object',
				'properties' => array_map( __NAMESPACE__ . '\json_schema', rule_fields() ) + array( 'animations' => animations_schema() ),
			),
		),
	);
	$plan  = array(
		'blocks'   => list_argument( array() ),
		'area'     => json_schema( rule_fields()['area'] ) + array( 'default' => 'content' ),
		'postType' => json_schema( rule_fields()['postType'] ) + array( 'default' => '' ),
	);

	$optional = array( 'required' => false );
	$routes   = array(
		'/motion-styles'                         => array(
			endpoint( 'GET', __NAMESPACE__ . '\rest_get_styles', __NAMESPACE__ . '\can_use_presets' ),
			endpoint(
				'POST',
				__NAMESPACE__ . '\rest_save_styles',
				__NAMESPACE__ . '\can_manage',
				array(
					'styles'  => list_argument( $style ),
					'presets' => $optional + list_argument( preset_arguments() ),
				)
			),
		),
		'/motion-styles/(?P<id>[a-z0-9-]+)'      => array( endpoint( 'DELETE', __NAMESPACE__ . '\rest_forget_style', __NAMESPACE__ . '\can_manage', array( 'id' => $style['id'] ) ) ),
		'/motion-styles/(?P<id>[a-z0-9-]+)/plan' => array( endpoint( 'POST', __NAMESPACE__ . '\rest_plan_style', __NAMESPACE__ . '\can_use_presets', $plan ) ),
	);
	foreach ( $routes as $route => $endpoints ) {
		register_rest_route( REST_NAMESPACE, $route, $endpoints );
	}
}
add_action( 'rest_api_init', __NAMESPACE__ . '\register_style_routes' );

/**
 * The error for a style that is not there.
 */
function no_such_style(): \WP_Error {
	return new \WP_Error( 'letterplay_no_style', __( 'There is no such motion style.', 'letterplay' ), array( 'status' => 404 ) );
}

/**
 * Lists the styles.
 *
 * @return array<string, mixed>
 */
function rest_get_styles(): array {
	return array( 'styles' => style_list() );
}

/**
 * Adds or replaces styles, with the presets that came in the same file: all of them, or none if one is bad.
 *
 * @param \WP_REST_Request $request Has `styles`, and perhaps `presets`.
 * @return array<string, mixed>|\WP_Error
 */
function rest_save_styles( \WP_REST_Request $request ) {
	$styles = styles_after( $request['styles'] );
	if ( is_wp_error( $styles ) ) {
		return $styles;
	}
	$ids = $request['presets'] ? save_presets( $request['presets'] ) : array();
	if ( is_wp_error( $ids ) ) {
		return $ids;
	}
	update_option( STYLES_OPTION, $styles, true );
	return compact( 'ids' ) + rest_get_styles();
}

/**
 * Resets or deletes a style.
 *
 * @param \WP_REST_Request $request Has the `id`.
 * @return array<string, mixed>
 */
function rest_forget_style( \WP_REST_Request $request ): array {
	forget_style( $request->get_url_params()['id'] );
	return rest_get_styles();
}

/**
 * Says what a style gives each block that the editor holds.
 *
 * @param \WP_REST_Request $request Has the `id`, the parsed `blocks`, their `area` and the `postType`.
 * @return array<string, mixed>|\WP_Error
 */
function rest_plan_style( \WP_REST_Request $request ) {
	$rules = style_rules( $request->get_url_params()['id'] );
	if ( null === $rules ) {
		return no_such_style();
	}
	$walk = new Style_Walk( $rules, $request['area'], $request['postType'] );
	return array( 'plan' => array_map( __NAMESPACE__ . '\layers_for_script', $walk->plan( whole_blocks( $request['blocks'] ) ) ) );
}

/**
 * Makes a tree of blocks from what a client sent.
 *
 * @param array<mixed> $blocks Anything.
 * @return list<array<string, mixed>>
 */
function whole_blocks( array $blocks ): array {
	$tree = array();
	foreach ( $blocks as $block ) {
		$block  = whole_block( is_array( $block ) ? $block : array() );
		$tree[] = array( 'innerBlocks' => whole_blocks( $block['innerBlocks'] ) ) + $block;
	}
	return $tree;
}
