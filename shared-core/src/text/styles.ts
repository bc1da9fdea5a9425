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
	'word-spacing',
	'text-transform',
];

export const styleOf = ( element: Element, pseudo?: string ) =>
	windowOf( element ).getComputedStyle( element, pseudo );

/** The declarations in which a style differs from `base`; all of them with no base. */
export function difference(
	properties: string[],
	style: CSSStyleDeclaration,
	base?: CSSStyleDeclaration
): string {
	let css = '';
	for ( const name of properties ) {
		const value = style.getPropertyValue( name );
		if ( value !== base?.getPropertyValue( name ) ) {
			css += `${ name }:${ value };`;
		}
	}
	return css;
}

/** Whether a style has these values. A property that the browser lacks counts as having its value. */
export const hasValues = (
	style: CSSStyleDeclaration,
	values: Record< string, string >
): boolean =>
	Object.entries( values ).every( ( [ name, value ] ) =>
		[ value, '' ].includes( style.getPropertyValue( name ) )
	);

/** Unlike the `font` shorthand, this is not empty once a property such as `font-kerning` is set. */
export const fontOf = ( style: CSSStyleDeclaration ) =>
	`${ style.fontStyle } ${ style.fontWeight } ${ style.fontSize } ${ style.fontFamily }`;

/** In pixels, with `normal` and `auto` as none. */
export const pixels = ( length: string ): number => parseFloat( length ) || 0;

/** Whether `::first-letter` or `::first-line` sets its text as another style does. */
export const isSameType = ( a: CSSStyleDeclaration, b: CSSStyleDeclaration ) =>
	( a.font || fontOf( a ) ) === ( b.font || fontOf( b ) ) &&
	a.color === b.color &&
	a.textTransform === b.textTransform &&
	a.letterSpacing === b.letterSpacing;

/** Whether a first letter is set apart, even in the font of its line. */
export const standsApart = ( letter: CSSStyleDeclaration ) =>
	! hasValues( letter, {
		margin: '0px',
		float: 'none',
		'initial-letter': 'normal',
		'-webkit-initial-letter': 'normal',
	} );

export const hasContent = ( pseudo: CSSStyleDeclaration ) =>
	! [ 'none', 'normal', '' ].includes( pseudo.content );

/** Whether an element has a background, a border or a shadow. */
export const paintsBox = ( style: CSSStyleDeclaration ) =>
	! hasValues( style, {
		'background-color': 'rgba(0, 0, 0, 0)',
		'background-image': 'none',
		'border-width': '0px',
		'box-shadow': 'none',
	} );
