import { windowOf } from '../environment/window';

/** Marks a host of plain text while its glyphs are hidden. Its value is the host's `position`. */
export const ATTRIBUTE = 'data-letterplay-split';

/** Print and forced colours get the real text, and no layer. */
export const onScreen = ( css: string ) =>
	`@media screen and (forced-colors:none){${ css }}`;

/** A piece with no class outranks a theme's rules for `*`; one that the library gave a class is there to be styled. */
const LAYER_CSS =
	'letterplay-layer{display:none;contain:size layout;-webkit-text-fill-color:currentcolor}' +
	'letterplay-layer:not(#_#_),' +
	'letterplay-piece:where([class]),' +
	'letterplay-piece:not([class],#_){position:absolute;margin:0;padding:0;border-width:0;background-color:#0000;max-width:none;font:inherit;color:inherit;letter-spacing:inherit;text-transform:inherit}' +
	'letterplay-layer:not(#_#_){white-space:pre;text-align:start;text-indent:0}' +
	'letterplay-piece[data-space]:after{content:"\\a0"}' +
	// Text that a piece draws but does not own is generated, so that its `textContent` stays true.
	'letterplay-layer [data-before]:before{content:attr(data-before);visibility:hidden}' +
	'letterplay-layer [data-after]:after{content:attr(data-after);visibility:hidden}' +
	'letterplay-layer [data-text]:before{content:attr(data-text)}' +
	'letterplay-layer [data-line]:before{content:attr(data-line);-webkit-text-fill-color:#0000;-webkit-text-stroke:0;text-emphasis:none}' +
	onScreen(
		'letterplay-layer{display:block}' +
			'[data-letterplay-split=static]{position:relative!important}' +
			'[data-letterplay-split]{-webkit-text-fill-color:#0000}' +
			'[data-letterplay-split] :not(letterplay-layer *){text-decoration-color:#0000!important}'
	);

type Styled = ( Document | ShadowRoot ) & {
	letterplaySheets?: Record< string, CSSStyleSheet >;
};

/** Gives the host's page a sheet, once. A constructed one passes a strict content security policy. */
export function adopt( host: Element, css = LAYER_CSS ) {
	const root = host.getRootNode() as Styled;
	const sheets = ( root.letterplaySheets ??= {} );
	if ( ! root.adoptedStyleSheets.includes( sheets[ css ] ) ) {
		sheets[ css ] = new ( windowOf( host ).CSSStyleSheet )();
		sheets[ css ].replaceSync( css );
		root.adoptedStyleSheets.push( sheets[ css ] );
	}
}
