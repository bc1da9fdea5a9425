import { languageOf, lineage, ownElements } from './nodes';
import { GREEK, OTHER_SCRIPT } from './scripts';
import {
	hasContent,
	hasValues,
	isSameType,
	paintsBox,
	standsApart,
	styleOf,
} from './styles';
import type { CutOptions } from './types';
import { hasPlainLine } from './underlines';

/** What the host and all within it must leave as it usually is. */
const PLAIN_TEXT = {
	'text-shadow': 'none',
	'text-emphasis-style': 'none',
	'-webkit-text-stroke-width': '0px',
	'font-variant': 'normal',
	'font-feature-settings': 'normal',
	direction: 'ltr',
	'writing-mode': 'horizontal-tb',
	overflow: 'visible',
	'transition-duration': '0s',
};

/** The same for the elements within it alone. */
const PLAIN_INLINE = {
	display: 'inline',
	position: 'static',
	opacity: '1',
	filter: 'none',
	visibility: 'visible',
};

/** The same for the host and all around it. */
const PLAIN_SURROUNDINGS = {
	'text-decoration-line': 'none',
	rotate: 'none',
	scale: 'none',
	zoom: '1',
};

/** Whether each letter takes the same case alone as in its word. In capitals ß is two letters, and Irish keeps some small. */
const hasPlainCase = ( element: Element, transform: string ) =>
	transform === 'none' ||
	( transform === 'uppercase' &&
		! element.textContent.includes( 'ß' ) &&
		! GREEK.test( element.textContent ) &&
		! languageOf( element ).startsWith( 'ga' ) );

function hasPlainText( element: Element ): boolean {
	const style = styleOf( element );
	return (
		hasValues( style, PLAIN_TEXT ) &&
		style.webkitTextFillColor === style.color &&
		style.textAlign !== 'justify' &&
		style.hyphens !== 'auto' &&
		// An italic f may be shaped by the next word.
		! (
			style.fontStyle === 'italic' && element.textContent.includes( 'f ' )
		) &&
		hasPlainCase( element, style.textTransform ) &&
		hasPlainLine( element, style ) &&
		! hasContent( styleOf( element, '::before' ) ) &&
		! hasContent( styleOf( element, '::after' ) )
	);
}

function isPlainInline( element: Element ): boolean {
	const style = styleOf( element );
	return (
		// What is empty may be a picture or a form field.
		! element.matches( ':empty:not(br),[lang],.letterplay-ignore' ) &&
		hasValues( style, PLAIN_INLINE ) &&
		! paintsBox( style )
	);
}

function isPlainBlock( host: Element ): boolean {
	const style = styleOf( host );
	const firstLetter = styleOf( host, '::first-letter' );
	return (
		host.getClientRects().length <= 1 &&
		! style.display.includes( 'list-item' ) &&
		// The layer will be the last child, which could change the size of the one that is.
		styleOf( host.lastElementChild ?? host ).fontSize === style.fontSize &&
		isSameType( firstLetter, style ) &&
		! standsApart( firstLetter ) &&
		isSameType( styleOf( host, '::first-line' ), style )
	);
}

function leavesTextPlain( ancestor: Element ): boolean {
	const style = styleOf( ancestor );
	const { transform } = style;
	const onlyShifts =
		transform === 'none' || transform.startsWith( 'matrix(1, 0, 0, 1,' );
	return (
		onlyShifts &&
		style.backgroundClip !== 'text' &&
		hasValues( style, PLAIN_SURROUNDINGS )
	);
}

const hasPlainOptions = (
	{
		mount,
		ignore,
		delimiter,
		startsOf,
		units,
		maxPieces,
	}: Partial< CutOptions >,
	text: string
) =>
	! mount &&
	! ignore &&
	! delimiter &&
	! startsOf &&
	! units?.includes( 'sentences' ) &&
	text.length <= ( maxPieces ?? Infinity );

/**
 * Whether text can be cut without the typography module: one direction, a
 * simple script, no formatting but fonts, colours and solid lines, and no unusual option.
 */
export function isPlain(
	host: HTMLElement,
	options: Partial< CutOptions > = {}
): boolean {
	const text = host.textContent;
	const elements = ownElements( host );
	return (
		hasPlainOptions( options, text ) &&
		! OTHER_SCRIPT.test( text ) &&
		isPlainBlock( host ) &&
		elements.slice( 1 ).every( isPlainInline ) &&
		elements.every( hasPlainText ) &&
		lineage( host ).every( leavesTextPlain )
	);
}
