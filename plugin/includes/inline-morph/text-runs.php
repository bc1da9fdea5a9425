<?php
/**
 * Finds the runs of text in a block's HTML.
 *
 * The HTML API cannot wrap or copy a stretch of a document, so these work on its list of tags and texts.
 *
 * @package Letterplay
 */

namespace Letterplay;

defined( 'ABSPATH' ) || exit;

/**
 * Elements at whose edges a run of text ends.
 */
const TEXT_BOUNDARY = '#^</?(?:p|h[1-6]|li|[uod]l|d[td]|div|t[dhr]|table|caption|figure|figcaption|blockquote|cite|pre|details|summary|button|label|section|article|aside|header|footer|nav|main)[\s>]#i';

/**
 * Cuts HTML into its tags, comments and texts.
 *
 * @param string $html Any HTML.
 * @return list<string>
 */
function html_tokens( string $html ): array {
	return array_values( array_filter( wp_html_split( $html ), fn( string $token ) => '' !== $token ) );
}

/**
 * Whether a token is text.
 *
 * @param string $token A tag, a comment or a text.
 */
function is_text_token( string $token ): bool {
	return '<' !== $token[0];
}

/**
 * Reads a token as an opening tag.
 *
 * @param string $token A tag, a comment or a text.
 */
function opening_tag( string $token ): ?\WP_HTML_Tag_Processor {
	$tag = new \WP_HTML_Tag_Processor( $token );
	return $tag->next_tag() ? $tag : null;
}

/**
 * By how much a token changes the number of open elements.
 *
 * @param string $token A tag, a comment or a text.
 */
function depth_change( string $token ): int {
	if ( ! preg_match( '#^<(/?)([a-z][\w-]*)#i', $token, $tag ) || \WP_HTML_Processor::is_void( $tag[2] ) || str_ends_with( $token, '/>' ) ) {
		return 0;
	}
	return '/' === $tag[1] ? -1 : 1;
}

/**
 * Whether a token is the edge of an element that holds text. A Button's link is one.
 *
 * @param string $token A tag, a comment or a text.
 */
function is_text_boundary( string $token ): bool {
	return preg_match( TEXT_BOUNDARY, $token ) || preg_match( '#^<a\s[^>]*\bwp-(?:block-button__link|element-button)\b#i', $token );
}

/**
 * Replaces each run of text and inline elements. One that leaves an element open stays as it is.
 *
 * @param string                                   $html    Any HTML.
 * @param callable( list<string>, string ): string $replace Gets a run's tokens, and the tag before it.
 */
function replace_text_runs( string $html, callable $replace ): string {
	$result = '';
	$edge   = '';
	$run    = array();
	$depth  = 0;
	foreach ( html_tokens( $html ) as $token ) {
		$closes_around_run = 0 === $depth && -1 === depth_change( $token );
		if ( $closes_around_run || is_text_boundary( $token ) ) {
			$result .= ( 0 === $depth ? $replace( $run, $edge ) : implode( '', $run ) ) . $token;
			$edge    = $token;
			$run     = array();
			$depth   = 0;
		} else {
			$run[]  = $token;
			$depth += depth_change( $token );
		}
	}
	return $result . implode( '', $run );
}
