import { LAYER_CSS, adopt, ruleFor } from './sheet';
import { copyStyles, styleOf } from './styles';
import type { Override } from './types';

const pathTo = ( element: Element ): string => {
	const parent = element.parentElement;
	return parent
		? `${ pathTo( parent ) }>:nth-child(${ [ ...parent.children ].indexOf( element ) + 1 })`
		: ':root';
};

/** Hides the host's glyphs without touching it, and keeps a layer that is elsewhere over it. */
export function shadowHost( host: HTMLElement, layer: HTMLElement, overrides: Override[] ): () => void {
	const view = host.ownerDocument.defaultView as Window;
	const sheet = adopt( host, '' );
	const { cssText } = layer.style;
	let written = '';
	let frame = 0;
	let x = 0;
	let y = 0;
	const follow = () => {
		const css = LAYER_CSS + overrides.map( ( [ element, own ] ) => ruleFor( pathTo( element ), own ) ).join( '' );
		if ( css !== written ) {
			sheet.replaceSync( ( written = css ) );
		}
		layer.style.cssText = `${ cssText }${ copyStyles( styleOf( host ), 'transform transform-origin translate rotate scale opacity filter clip-path'.split( ' ' ) ) }left:${ x }px;top:${ y }px`;
		const wanted = host.getBoundingClientRect();
		const found = layer.getBoundingClientRect();
		if ( found.width ) {
			layer.style.left = `${ ( x += wanted.x - found.x ) }px`;
			layer.style.top = `${ ( y += wanted.y - found.y ) }px`;
		}
		frame = view.requestAnimationFrame( follow );
	};
	follow();
	return () => {
		view.cancelAnimationFrame( frame );
		const sheets = host.ownerDocument.adoptedStyleSheets;
		sheets.splice( sheets.indexOf( sheet ) >>> 0, 1 );
	};
}
