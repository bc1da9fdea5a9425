/* Solid lines through, under or over bare text, as on most links. The typography module draws all others. */
import { continues } from './fragments';
import type { Job } from './model';
import { difference, pixels } from './styles';

const LINE = [
	'text-decoration-line',
	'text-decoration-color',
	'text-decoration-thickness',
	'text-decoration-skip-ink',
	'text-underline-offset',
];

/** A sign that fonts redraw beside a capital, a digit or a sign. Its context would take the place of the line's bridge. */
const REDRAWN_SIGN = /[^\sa-z] ?[-:=>+)–]|[(@][^a-z]|\dx/;

export const isLined = ( style: CSSStyleDeclaration ) =>
	style.textDecorationLine !== 'none';

/** Whether each piece can draw its own part of an element's line, if it has one, within a mask. */
export function hasPlainLine( element: Element, style: CSSStyleDeclaration ) {
	if ( ! isLined( style ) ) {
		return true;
	}
	const text = element.textContent;
	const depth =
		pixels( style.textUnderlineOffset ) +
		pixels( style.textDecorationThickness );
	return (
		! element.firstElementChild &&
		text === text.trim() &&
		! REDRAWN_SIGN.test( text ) &&
		style.textDecorationStyle === 'solid' &&
		style.textUnderlinePosition === 'auto' &&
		depth < pixels( style.fontSize ) / 5
	);
}

export const lineCss = ( style: CSSStyleDeclaration ) =>
	isLined( style ) ? difference( LINE, style ) : '';

/** Carries a line on across each space, with the fragment before it. */
export function bridgeSpaces( { fragments }: Job ) {
	fragments.forEach( ( fragment, index ) => {
		const next = fragments[ index + 1 ];
		if (
			fragment.run.look.lined &&
			next?.start > fragment.end &&
			continues( fragment, next )
		) {
			fragment.attributes = { 'data-space': '' };
			fragment.box.width = next.box.x - fragment.box.x;
		}
	} );
}
