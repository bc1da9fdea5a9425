import { windowOf } from '../../environment/window';
import { difference, styleOf } from '../styles';
import { ruleFor } from './conceal';
import type { Override } from './model';

const FOLLOWED = [
	'transform',
	'transform-origin',
	'translate',
	'rotate',
	'scale',
	'opacity',
	'filter',
	'clip-path',
];

function pathTo( element: Element ): string {
	const parent = element.parentElement;
	return parent
		? `${ pathTo( parent ) }>:nth-child(${ [ ...parent.children ].indexOf( element ) + 1 })`
		: ':root';
}

/** Moves the layer onto the host. Under a scaled ancestor one step falls short, so it takes a few. */
export function align( host: Element, layer: HTMLElement ) {
	const wanted = host.getClientRects()[ 0 ];
	for ( let step = 0; wanted && step < 12; step++ ) {
		const [ found = wanted ] = layer.getClientRects();
		const x = wanted.x - found.x;
		const y = wanted.y - found.y;
		if ( Math.abs( x ) + Math.abs( y ) < 0.04 ) {
			break;
		}
		layer.style.left = `${ parseFloat( layer.style.left ) + x / ( host.currentCSSZoom || 1 ) }px`;
		layer.style.top = `${ parseFloat( layer.style.top ) + y / ( host.currentCSSZoom || 1 ) }px`;
	}
}

/** Hides the host's glyphs without touching it, and keeps a layer that is elsewhere over it. */
export function shadowHost(
	host: HTMLElement,
	layer: HTMLElement,
	overrides: Override[]
): () => void {
	const view = windowOf( host );
	const sheets = host.ownerDocument.adoptedStyleSheets;
	const sheet = new view.CSSStyleSheet();
	let rules = '';
	let pose = '';
	let frame = 0;
	const follow = () => {
		// Selected glyphs have a colour of their own, and would show through.
		const newRules =
			`${ pathTo( host ) }::selection,${ pathTo( host ) } ::selection{color:#0000;background:#0000}` +
			overrides
				.map( ( { element, css } ) =>
					ruleFor( pathTo( element ), css )
				)
				.join( '' );
		const newPose = difference( FOLLOWED, styleOf( host ) );
		if ( newRules !== rules ) {
			rules = newRules;
			sheet.replaceSync( rules );
		}
		if ( newPose !== pose ) {
			pose = newPose;
			layer.style.cssText += pose;
		}
		align( host, layer );
		frame = view.requestAnimationFrame( follow );
	};
	sheets.push( sheet );
	follow();
	return () => {
		view.cancelAnimationFrame( frame );
		host.ownerDocument.adoptedStyleSheets = sheets.filter(
			( other ) => other !== sheet
		);
	};
}
