import { windowOf } from '../environment/window';

/** What bold, italic, coloured and linked text changes. */
export const TYPE = [
	'color',
	'font-family',
	'font-size',
	'font-weight',
	'font-style',
	'font-stretch',
	'font-variation-settings',
	'letter-spacing',
	'text-transform',
];

export const styleOf = ( element: Element, pseudo?: string ) =>
	windowOf( element ).getComputedStyle( element, pseudo );

/** The declarations in which a style differs from `base`; all of them with no base. */
export const difference = (
	properties: string[],
	style: CSSStyleDeclaration,
	base?: CSSStyleDeclaration
) =>
	properties.reduce( ( css, name ) => {
		const value = style.getPropertyValue( name );
		return value === base?.getPropertyValue( name )
			? css
			: `${ css }${ name }:${ value };`;
	}, '' );

export const fontOf = ( style: CSSStyleDeclaration ) =>
	`${ style.fontStyle } ${ style.fontWeight } ${ style.fontSize } ${ style.fontFamily }`;

/** Enough of a style to tell whether `::first-letter` or `::first-line` changes it. */
export const signature = ( style: CSSStyleDeclaration ) =>
	// `font` is empty once a property that it cannot express is set, such as `font-kerning`.
	( style.font || fontOf( style ) ) +
	style.color +
	style.textTransform +
	style.letterSpacing;

/** What sets a first letter apart even in the font of its line; all usual values if nothing does. */
export const letterBox = ( style: CSSStyleDeclaration ) =>
	style.margin +
	style.float +
	style.getPropertyValue( 'initial-letter' ) +
	style.getPropertyValue( '-webkit-initial-letter' );

/** The element and all those around it, through shadow roots too. */
export const lineage = ( element?: Element | null ): Element[] =>
	element
		? [
				element,
				...lineage(
					element.parentElement ??
						( element.parentNode as ShadowRoot | null )?.host
				),
			]
		: [];
