import { onScreen } from './adopt';
import { DRAWN, PEEK, PLAIN, SPLIT } from './attributes';

/** Text that a piece draws but does not own is generated from an attribute, so that its `textContent` stays true. */
const generated = ( name: string, side: string, css = '' ) =>
	`letterplay-layer [${ name }]:${ side },:host(letterplay-layer) [${ name }]:${ side }{content:attr(${ name });${ css }}`;

/**
 * For the page and for a layer's shadow root alike. A piece with no class outranks
 * a theme's rules for `*`; one that the library gave a class is there to be styled.
 */
export const LAYER_CSS =
	'letterplay-layer:not(#_#_),letterplay-piece:where([class]),letterplay-piece:not([class],#_)' +
	'{position:absolute;margin:0;padding:0;border-width:0;background-color:#0000;max-width:none;font:inherit;color:inherit;letter-spacing:inherit;text-transform:inherit}' +
	'letterplay-layer:not(#_#_){contain:size layout;-webkit-text-fill-color:currentcolor;white-space:pre;text-align:start;text-indent:0}' +
	'letterplay-piece[data-space]:after{content:"\\a0"}' +
	generated( 'data-before', 'before', 'visibility:hidden' ) +
	generated( 'data-after', 'after', 'visibility:hidden' ) +
	generated( 'data-text', 'before' ) +
	generated(
		'data-line',
		'before',
		'-webkit-text-fill-color:#0000;-webkit-text-stroke:0;text-emphasis:none'
	) +
	onScreen(
		'letterplay-layer{display:block!important}' +
			`[${ SPLIT }=static]{position:relative!important}` +
			`[${ DRAWN }=${ PLAIN }]{-webkit-text-fill-color:#0000}` +
			`[${ DRAWN }=${ PLAIN }] :not(letterplay-layer *){text-decoration-color:#0000!important}` +
			`[${ DRAWN }=${ PEEK }]{transition:none!important}`
	);
