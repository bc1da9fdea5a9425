import type { Override } from './types';

/** Print and forced colours get the real text, and no layer. */
const WHEN = '@media screen and (forced-colors:none)';

const ATTRIBUTE = 'data-letterplay-split';

/**
 * A piece with no class outranks a theme's rules for `*`; one with a class is
 * there to be styled.
 */
export const LAYER_CSS =
	'letterplay-layer{display:none}' +
	`${ WHEN }{letterplay-layer{display:block}}` +
	'letterplay-layer:not(#_),letterplay-piece,letterplay-piece:not([class],#_){position:absolute;box-sizing:content-box;margin:0;padding:0;border:0;max-width:none;background:none;font:inherit;color:inherit;letter-spacing:inherit;text-transform:inherit;white-space:pre;direction:ltr;text-align:start;text-align-last:auto;text-indent:0;transition:none}' +
	'letterplay-layer{contain:size layout;pointer-events:none;-webkit-user-select:none;user-select:none}' +
	'letterplay-layer [data-before]:before{content:attr(data-before);visibility:hidden}' +
	'letterplay-layer [data-after]:after{content:attr(data-after);visibility:hidden}' +
	'letterplay-layer [data-text]:before{content:attr(data-text)}' +
	'letterplay-layer [data-line]:before{content:attr(data-line);-webkit-text-fill-color:#0000;-webkit-text-stroke:0;text-emphasis:none}';

type Root = Document | ShadowRoot;

/** A constructed sheet is allowed under a strict content security policy. */
export function adopt( near: Element, css: string ): CSSStyleSheet {
	const sheet = new ( near.ownerDocument.defaultView as typeof window ).CSSStyleSheet();
	sheet.replaceSync( css );
	( near.getRootNode() as Root ).adoptedStyleSheets?.push( sheet );
	return sheet;
}

export const ruleFor = ( selector: string, css: string ) =>
	`${ WHEN }{${ css.replaceAll( '§', selector ) }}`;

const shared = new WeakMap< Node, [ CSSStyleSheet, Map< string, number > ] >();

/** Applies overrides through one attribute, so an author's `style` is never rewritten. */
export function applyOverrides( host: Element, overrides: Override[] ): () => void {
	const root = host.getRootNode() as Root;
	let entry = shared.get( root );
	if ( ! entry || ! root.adoptedStyleSheets?.includes( entry[ 0 ] ) ) {
		shared.set( root, ( entry = [ adopt( host, LAYER_CSS ), new Map() ] ) );
	}
	const [ sheet, ids ] = entry;
	for ( const [ element, css ] of overrides ) {
		if ( ! ids.has( css ) ) {
			const id = Math.random();
			ids.set( css, id );
			sheet.insertRule( ruleFor( `[${ ATTRIBUTE }="${ id }"]`, css ) );
		}
		element.setAttribute( ATTRIBUTE, `${ ids.get( css ) }` );
	}
	return () => overrides.forEach( ( [ element ] ) => element.removeAttribute( ATTRIBUTE ) );
}
