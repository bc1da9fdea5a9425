<?php
/**
 * Which scripts there are, and where the browser finds those that it loads on demand.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * What the build says of its front-end scripts: all of them, the parts that can be fetched on demand, and those that may fetch one.
 *
 * @return array{version: string, scripts: list<string>, parts: list<string>, loaders: list<string>}
 */
function script_manifest(): array {
	static $manifest = null;

	if ( null === $manifest ) {
		$file     = PLUGIN_DIR . '/build/front/manifest.php';
		$manifest = is_file( $file ) ? require $file : array(
			'version' => VERSION,
			'scripts' => array(),
			'parts'   => array(),
			'loaders' => array(),
		);
	}
	return $manifest;
}

/**
 * What a trigger needs and allows. See shared-core/src/schema/triggers.ts.
 *
 * @param string $trigger A clean trigger.
 * @return array{driver: string, plays: string, repeats: bool, feature?: string}
 */
function trigger_traits( string $trigger ): array {
	return data( 'animation' )['triggers'][ $trigger ];
}

/**
 * Whether a layer may leave its box sideways. See shared-core/src/schema/reach.ts.
 *
 * @param array<string, mixed> $layer A resolved layer.
 */
function may_spill( array $layer ): bool {
	$steps = array_merge( $layer['keyframes'], $layer['exit'] ?? array(), ...( $layer['dealt'] ?? array() ) );
	$keys  = array_keys( array_merge( array(), ...array_map( fn( $step ) => (array) $step, $steps ) ) );
	return 'drag' === $layer['trigger'] || isset( $layer['painter'] ) || array() !== array_diff( $keys, array( 'at', 'y', 'yPercent', 'opacity', 'blur', 'clip', 'color' ) );
}

/**
 * Whether a layer may go further down than the script allows for by itself. See shared-core/src/runtime/hydrate/surroundings.ts.
 *
 * @param array<string, mixed> $layer A resolved layer.
 */
function drops_far( array $layer ): bool {
	$steps = array_map( fn( $step ) => (array) $step, $layer['keyframes'] );
	// A share of a line's height is never far.
	$shares = in_array( 'split', $layer['needs'], true ) ? array() : array_column( $steps, 'yPercent' );
	$drops  = array_merge( array_column( $steps, 'y' ), $shares );
	return max( array( $layer['distance'] ?? 0, ...$drops ) ) * ( $layer['intensity'] ?? 1 ) > 100;
}

/**
 * Whether a layer may hold its box unseen. See shared-core/src/schema/part-names.ts.
 *
 * @param array<string, mixed> $layer A resolved layer.
 */
function may_leave_empty_box( array $layer ): bool {
	if ( 'entrance' === $layer['form'] ) {
		return ( $layer['delay'] ?? 0 ) > data( 'animation' )['briefDelay'];
	}
	$opacities = array_column( array_map( fn( $step ) => (array) $step, $layer['keyframes'] ), 'opacity' );
	return 'exit' === $layer['form'] || ( 'state' === $layer['form'] && min( array( 1, ...$opacities ) ) <= 0 );
}

/**
 * The parts that play a layer. Those in the core have no script, and enqueuing them does nothing.
 *
 * @param array<string, mixed> $layer A resolved layer.
 * @return string[]
 */
function scripts_for_layer( array $layer ): array {
	$traits  = trigger_traits( $layer['trigger'] );
	$scripts = array_diff( $layer['needs'], array( $traits['feature'] ?? '' ) );

	$scripts[] = $traits['driver'];
	if ( 'by-itself' !== $traits['plays'] ) {
		$scripts[] = 'steering';
	}
	$paint_part = data( 'animation' )['painterParts'][ $layer['painter'] ?? '' ] ?? null;
	if ( $paint_part ) {
		$scripts = array_merge( array_diff( $scripts, array( 'paint' ) ), array( $paint_part ) );
	}
	$is_brief = 'entrance' === $layer['form'] && 'by-itself' === $traits['plays'] && ( $layer['delay'] ?? 0 ) + $layer['duration'] <= data( 'animation' )['briefEntrance'];
	if ( ! $is_brief && in_array( 'split', $scripts, true ) ) {
		$scripts[] = 'looks';
	}
	if ( 'children' === ( $layer['unit'] ?? null ) ) {
		$scripts[] = 'children';
	}
	if ( may_spill( $layer ) || drops_far( $layer ) ) {
		$scripts[] = 'clip';
	}
	if ( isset( $layer['offOn'] ) ) {
		$scripts[] = 'screens';
	}
	if ( may_leave_empty_box( $layer ) ) {
		$scripts[] = 'gone';
	}
	if ( 'loop' === $layer['form'] || 'state' === $layer['form'] ) {
		$scripts[] = 'restyle';
	}
	if ( ! empty( $layer['delimiter'] ) || 'sentences' === ( $layer['unit'] ?? null ) ) {
		$scripts[] = 'typography';
	}
	return $scripts;
}

/**
 * Gives the loader the pattern of the parts' addresses, and each address that a filter has changed.
 * It cannot work them out from its own, since optimisers move and rename scripts.
 * As JSON, they pass a content security policy and are never delayed.
 */
function print_script_addresses(): void {
	$manifest = script_manifest();
	$loaders  = array_map( fn( string $name ) => "letterplay-$name", $manifest['loaders'] );
	if ( ! array_intersect( $loaders, array_merge( wp_scripts()->queue, wp_scripts()->done ) ) ) {
		return;
	}
	$pattern   = build_url( "front/*.js?ver={$manifest['version']}" );
	$addresses = array( '*' => $pattern );
	foreach ( $manifest['parts'] as $name ) {
		$usual = str_replace( '*', $name, $pattern );

		// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals.NonPrefixedHooknameFound -- WordPress's own filter, by which a CDN moves scripts.
		$address = apply_filters( 'script_loader_src', $usual, "letterplay-$name" );
		if ( $address !== $usual ) {
			$addresses[ $name ] = $address;
		}
	}
	wp_print_inline_script_tag(
		(string) wp_json_encode( $addresses, JSON_HEX_TAG | JSON_UNESCAPED_SLASHES ),
		array(
			'type' => 'application/json',
			'id'   => 'letterplay-scripts',
		)
	);
}
add_action( 'wp_print_footer_scripts', __NAMESPACE__ . '\print_script_addresses', 1 );
