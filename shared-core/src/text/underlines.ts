/* Solid lines through, under or over bare text, as on most links. The typography module draws all others. */
import { continues } from './fragments';
import type { Job } from './model';
import { difference } from './styles';

const LINE = [
	'text-decoration-line',
	'text-decoration-color',

	'text-decoration-thickness',
	'text-decoration-skip-ink',
	'text-underline-offset',
];

const isLined = ( style: CSSStyleDeclaration ) =>
	style.textDecorationLine !== 'none';

/** Whether each piece can draw its own part of an element's line, if it has one, within a mask. */
export const hasPlainLine = ( element: Element, style: CSSStyleDeclaration ) =>
	! isLined( style ) ||
	( ! element.firstElementChild &&
		! /^\s|\s$/.test( element.textContent ) &&
		style.textDecorationStyle + style.textUnderlinePosition ===
			'solidauto' &&
		( parseFloat( style.textUnderlineOffset ) || 0 ) +
			( parseFloat( style.textDecorationThickness ) || 0 ) <
			parseFloat( style.fontSize ) / 5 );

export const lineCss = ( style: CSSStyleDeclaration ) =>
	isLined( style ) ? difference( LINE, style ) : '';

/** Carries a line on across each space, with the fragment before it. */
export function bridgeSpaces( { fragments }: Job ) {
	fragments.forEach( ( fragment, index ) => {
		const next = fragments[ index + 1 ];
		if (
			next?.start > fragment.end &&
			fragment.css.includes( LINE[ 0 ] ) &&
			continues( fragment, next )
		) {
			fragment.attributes = { 'data-space': '' };
			fragment.box.width = next.box.x - fragment.box.x;
		}
	} );
}
