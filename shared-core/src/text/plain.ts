import { LETTERS_ONLY } from './letters-only';
import { letterBox, lineage, signature, styleOf } from './styles';
import type { CutOptions } from './types';
import { hasPlainLine } from './underlines';

/** Anything but Latin, Greek and Cyrillic letters and common signs, each a grapheme. */
export const OTHER_SCRIPT =
	/[^\s!-\xac\xae-\u02ff\u0370-\u0482\u1e00-\u1fff\u2010-\u2027€™]/;

/** Fonts redraw a sign beside a capital, a digit or a sign, without changing its width. */
export const REDRAWN_SIGN = /[^\sa-z] ?[-:=>+)–]|[(@][^a-z]|\dx/;

/** Computed values, strung together, that all change nothing. A transform may shift. */
const USUAL =
	/^(none|normal|0px|0s|1|visible|ltr|horizontal-tb|manual|uppercase|inline|static|rgba\(0, 0, 0, 0\)|matrix\(1, 0, 0, 1.*?\))*$/;

function isPlainElement( element: HTMLElement, host: HTMLElement ): boolean {
	const style = styleOf( element );
	return (
		style.webkitTextFillColor === style.color &&
		hasPlainLine( element, style ) &&
		// An italic f may be shaped by the next word, and in capitals ß is two letters.
		! /justify|list-|italic.*f |uppercase.*ß/s.test(
			style.textAlign +
				style.display +
				style.fontStyle +
				style.textTransform +
				element.textContent
		) &&
		USUAL.test(
			styleOf( element, ':before' ).content +
				styleOf( element, ':after' ).content +
				style.textShadow +
				style.textEmphasisStyle +
				style.webkitTextStrokeWidth +
				style.textTransform +
				style.fontVariant +
				style.fontFeatureSettings +
				style.hyphens +
				style.direction +
				style.writingMode +
				style.overflow +
				style.transitionDuration +
				( element === host
					? letterBox( styleOf( host, ':first-letter' ) )
					: style.display +
						style.position +
						style.opacity +
						style.filter +
						style.visibility +
						style.backgroundColor +
						style.backgroundImage +
						style.borderStyle +
						style.boxShadow +
						element.lang )
		)
	);
}

/**
 * Whether text can be cut without the typography module: one direction, a
 * simple script, no formatting but fonts, colours and solid lines, and no unusual option.
 */
export function isPlain(
	host: HTMLElement,
	options: Partial< CutOptions > = {}
): boolean {
	const text = host.textContent;
	const style = styleOf( host );
	return (
		! (
			// Only the editor and the library have the first two.
			( typeof LETTERPLAY_FRONT === 'undefined' &&
				( options.mount || options.ignore ) ) ||
			( ! LETTERS_ONLY &&
				( options.delimiter ||
					options.units?.includes( 'sentences' ) ||
					text[ options.maxPieces ?? -1 ] ) ) ||
			OTHER_SCRIPT.test( text ) ||
			REDRAWN_SIGN.test( text ) ||
			host.getClientRects()[ 1 ] ||
			host.querySelector( ':empty:not(br),.letterplay-ignore' )
		) &&
		// The layer will be the last child, which could change the size of the one that is.
		styleOf( host.lastElementChild ?? host ).fontSize === style.fontSize &&
		signature( styleOf( host, ':first-letter' ) ) +
			signature( styleOf( host, ':first-line' ) ) ===
			signature( style ).repeat( 2 ) &&
		[ host, ...host.querySelectorAll< HTMLElement >( '*' ) ].every(
			( element ) => isPlainElement( element, host )
		) &&
		lineage( host ).every( ( element ) => {
			const outer = styleOf( element );
			return (
				outer.backgroundClip !== 'text' &&
				USUAL.test(
					outer.textDecorationLine +
						outer.transform +
						outer.rotate +
						outer.scale +
						outer.zoom
				)
			);
		} )
	);
}
