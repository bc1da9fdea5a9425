import { windowOf } from '../environment/window';

/** Print and forced colours get the real text, and no layer. */
export const onScreen = ( css: string ) =>
	`@media screen and (forced-colors:none){${ css }}`;

/** Kept on the document, where every script of ours finds them. */
type Styled = Document & { letterplaySheets?: Record< string, CSSStyleSheet > };

/** Gives the tree that a node is in a sheet, once. A constructed one passes a strict content security policy. */
export function adopt( node: Element | ShadowRoot, css: string ) {
	const document: Styled = node.ownerDocument;
	const sheets = ( document.letterplaySheets ??= {} );
	if ( ! sheets[ css ] ) {
		const { CSSStyleSheet } = windowOf( document.documentElement );
		sheets[ css ] = new CSSStyleSheet();
		sheets[ css ].replaceSync( css );
	}
	const { adoptedStyleSheets } = node.getRootNode() as Document | ShadowRoot;
	if ( ! adoptedStyleSheets.includes( sheets[ css ] ) ) {
		adoptedStyleSheets.push( sheets[ css ] );
	}
}
