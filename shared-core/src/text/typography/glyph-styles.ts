import { TYPE, difference } from '../styles';

/** What hiding the original glyphs takes away from everything inside them. */
const INK = [
	'-webkit-text-fill-color',
	'-webkit-text-stroke-color',
	'text-emphasis-color',
	'text-shadow',
];

/** The other inherited properties that decide how a glyph looks. */
const FINER_TYPE = [
	'font-variant',
	'font-feature-settings',
	'font-kerning',
	'font-optical-sizing',
	'font-size-adjust',
	'font-synthesis',
	'font-palette',
	'word-spacing',
	'text-rendering',
	'text-orientation',
	'text-combine-upright',
	'text-emphasis-style',
	'text-emphasis-position',
	'text-spacing-trim',
	'text-autospace',
	'-webkit-font-smoothing',
	'-webkit-text-stroke-width',
	'paint-order',
];

export const NO_DECORATION = 'text-decoration-color:#0000!important;';

export const NO_INK =
	'-webkit-text-fill-color:#0000!important;-webkit-text-stroke-color:#0000!important;text-emphasis-color:#0000!important;text-shadow:none!important;transition:none!important;text-decoration-color:#0000!important;';

/** What followed `color` goes on following it, so that a piece can be recoloured. */
const inkValue = ( style: CSSStyleDeclaration, name: string ) =>
	style.getPropertyValue( name ) === style.color
		? 'currentcolor'
		: style.getPropertyValue( name );

export const inkCss = (
	style: CSSStyleDeclaration,
	base?: CSSStyleDeclaration
) =>
	INK.map( ( name ) => {
		const value = inkValue( style, name );
		return base && value === inkValue( base, name )
			? ''
			: `${ name }:${ value };`;
	} ).join( '' );

/** How glyphs in `style` differ from those in `base`; everything with no base. */
export const glyphCss = (
	style: CSSStyleDeclaration,
	base?: CSSStyleDeclaration
) =>
	style === base
		? ''
		: difference( [ ...TYPE, ...FINER_TYPE ], style, base ) +
			inkCss( style, base );
