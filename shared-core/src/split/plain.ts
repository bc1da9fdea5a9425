import { letterBox, lineage, signature, styleOf } from './styles';

/** Anything but Latin, Greek and Cyrillic letters and common signs, each a grapheme. */
export const OTHER_SCRIPT = /[^\s!-\xac\xae-\u02ff\u0370-\u0482\u1e00-\u1fff\u2010-\u2027€™]/;

/** Fonts redraw a sign beside a capital, a digit or a sign, without changing its width. */
export const REDRAWN_SIGN = /[^\sa-z] ?[-:=>+)–]|[(@][^a-z]|\dx/;

const USUAL_VALUES =
	/^(none|normal|0px|0s|1|visible|ltr|horizontal-tb|manual|inline|static|solid|rgba\(0, 0, 0, 0\))*$/;

function isPlainElement( element: HTMLElement, host: HTMLElement ): boolean {
	const style = styleOf( element );
	return (
		element.localName === 'br' ||
		( style.webkitTextFillColor === style.color &&
			! /justify|list/.test( style.textAlign + style.display ) &&
			USUAL_VALUES.test(
				styleOf( element, ':before' ).content +
					styleOf( element, ':after' ).content +
					style.textShadow +
					style.textEmphasisStyle +
					style.webkitTextStrokeWidth +
					// In capitals ß is two letters, which puts WebKit's ranges out of step.
( /ß/.test( element.textContent ) ? style.textTransform : style.textTransform.replace( 'uppercase', '' ) ) + style.fontVariant +
					style.fontFeatureSettings +
					style.hyphens +
					style.direction +
					style.writingMode +
					style.overflow +
					style.transitionDuration +
					( element === host ? letterBox( styleOf( host, ':first-letter' ) )
						: style.display +
						  style.position +
						  style.opacity +
						  style.filter +
						  style.visibility +
						  style.backgroundColor +
						  style.backgroundImage +
						  style.borderStyle +
						  style.boxShadow +
						  style.textDecorationStyle +
						  element.lang +
						  // A line is drawn piece by piece only under bare, trimmed text.
						  ( /^[^\s<]([^<]*[^\s<])?$/.test( element.innerHTML )
								? ''
								: style.textDecorationLine ) )
			) )
	);
}

/**
 * Whether the text can be cut without the typography module: one direction, a
 * simple script, and no formatting but fonts, colours and underlined links.
 */
export const isPlain = ( host: HTMLElement ): boolean =>
	! OTHER_SCRIPT.test( host.textContent ) &&
	! REDRAWN_SIGN.test( host.textContent ) &&
	! host.getClientRects()[ 1 ] && ! host.querySelector( ':empty:not(br),.letterplay-ignore' ) &&
	[ host, ...host.querySelectorAll< HTMLElement >( '*' ) ].every( ( element ) =>
		isPlainElement( element, host )
	) &&
	// The layer will be the last child, which could change the size of the one that is.
styleOf( host.lastElementChild ?? host ).fontSize === styleOf( host ).fontSize &&
[ ':first-letter', ':first-line' ].every(
		( pseudo ) => signature( styleOf( host, pseudo ) ) === signature( styleOf( host ) )
	) &&
	lineage( host ).every( ( element ) => {
		const style = styleOf( element );
		return USUAL_VALUES.test( style.textDecorationLine ) && style.backgroundClip !== 'text';
	} );
