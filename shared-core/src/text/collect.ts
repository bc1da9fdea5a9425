import type { Job, Look, Refinements } from './model';
import { isDrawing, isElement, isText } from './nodes';
import { TYPE, difference, paintsBox, styleOf } from './styles';
import { isLined, lineCss } from './underlines';

function plainLook( element: Element, { host, scenery }: Job ): Look {
	const style = styleOf( element );
	if ( element === host ) {
		if ( paintsBox( style ) || style.outlineStyle !== 'none' ) {
			scenery.push( { element } );
		}
		return { style, css: '' };
	}
	return {
		style,
		css: difference( TYPE, style, styleOf( host ) ) + lineCss( style ),
		lined: isLined( style ),
	};
}

/** Walks the host for its text and for how each run of it looks. */
export function collect( job: Job, inspect?: Refinements[ 'inspect' ] ) {
	function visit( element: HTMLElement, outer?: Look ) {
		const look = inspect
			? inspect( element, outer )
			: plainLook( element, job );
		if ( ! look ) {
			return;
		}
		for ( const node of element.childNodes ) {
			if ( isText( node ) ) {
				const start = job.text.length;
				const text = node.data;
				job.runs.push( { node, look, text, start, origin: start } );
				job.text += text;
			} else if ( isElement( node ) && ! isDrawing( node ) ) {
				visit( node, look );
			}
		}
		if ( look.block || element.localName === 'br' ) {
			job.text += '\n';
		}
	}
	visit( job.host );
}
