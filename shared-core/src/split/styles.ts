/** What hiding the original glyphs takes away from everything inside them. */
export const INK = [
	'-webkit-text-fill-color',
	'-webkit-text-stroke-color',
	'text-emphasis-color',
	'text-shadow',
];

/** The inherited properties that decide how a glyph looks. */
export const TYPE = (
	'color font-family font-size font-weight font-style font-stretch font-variant ' +
	'font-feature-settings font-variation-settings font-kerning font-optical-sizing ' +
	'font-size-adjust font-synthesis font-palette letter-spacing word-spacing ' +
	'text-transform text-rendering text-orientation text-combine-upright ' +
	'text-emphasis-style text-emphasis-position -webkit-text-stroke-width paint-order'
).split( ' ' );

export const styleOf = ( element: Element, pseudo?: string ) =>
	( element.ownerDocument.defaultView as Window ).getComputedStyle(
		element,
		pseudo
	);

/** One declaration for each property. */
export function declarations(
	style: CSSStyleDeclaration,
	properties: string[]
): string[] {
	const { color } = style;
	return properties.map( ( name ) => {
		const value = style.getPropertyValue( name );
		// What followed `color` goes on following it, so a piece can be recoloured.
		return `${ name }:${
			value === color && name !== 'color' ? 'currentcolor' : value
		};`;
	} );
}

export const copyStyles = (
	style: CSSStyleDeclaration,
	properties: string[]
) => declarations( style, properties ).join( '' );

export const difference = ( own: string[], base: string[] ) =>
	own.filter( ( declaration, i ) => declaration !== base[ i ] ).join( '' );
